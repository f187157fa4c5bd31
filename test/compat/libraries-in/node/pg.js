import pg from 'pg';

export default async function exchange(text, url) {
  const client = new pg.Client(url);
  await client.connect();
  const select = async (columns, ...values) =>
    (await client.query({ text: `select ${columns}`, values, rowMode: 'array' })).rows[0].flat();

  const read = await select('$1::text::json, $1::text::jsonb, array[$1::text::jsonb]', text);
  const wrote = await select('$1::jsonb::text, $2::jsonb[]::text[]', read[0], [read[0]]);
  await client.end();
  return { read, wrote };
}
