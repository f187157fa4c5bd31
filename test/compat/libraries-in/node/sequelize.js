import { DataTypes, Sequelize } from 'sequelize';

export default async function exchange(text, url) {
  const sequelize = new Sequelize(url, { logging: false, pool: { max: 1 } });
  const Row = sequelize.define(
    'sequelize_rows',
    { details: DataTypes.JSONB },
    { timestamps: false },
  );
  await Row.sync({ force: true });
  // The second row differs in one digit, which Sequelize must see as a change.
  const bind = [text, text.replace('.5', '.6')];
  await sequelize.query('insert into sequelize_rows (details) values ($1), ($2)', { bind });

  const { details } = await Row.findByPk(1);
  await (await Row.findByPk(2)).update({ details });
  await Row.create({ details });
  await Row.bulkCreate([{ details }]);
  const [saved] = await sequelize.query('select details::text from sequelize_rows where id > 1');
  await sequelize.close();
  return { read: details, wrote: saved.map((row) => row.details) };
}
