import { DataSource, EntitySchema } from 'typeorm';

const Row = new EntitySchema({
  name: 'typeorm_rows',
  columns: { key: { type: 'int', primary: true }, details: { type: 'jsonb' } },
});

export default async function exchange(text, url) {
  const source = new DataSource({ type: 'postgres', url, entities: [Row], poolSize: 1 });
  await source.initialize();
  await source.query('drop table if exists typeorm_rows');
  await source.query('create table typeorm_rows (key int primary key, details jsonb)');
  // The second row differs in one digit, which TypeORM must see as a change.
  await source.query('insert into typeorm_rows values (1, $1), (2, $2)', [
    text,
    text.replace('.5', '.6'),
  ]);

  const rows = source.getRepository(Row);
  const { details } = await rows.findOneBy({ key: 1 });
  await rows.save([2, 3].map((key) => ({ key, details })));
  const saved = await source.query('select details::text from typeorm_rows where key > 1');
  await source.destroy();
  return { read: details, wrote: saved.map((row) => row.details) };
}
