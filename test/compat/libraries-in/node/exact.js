import { jsonumIn } from 'jsonum/node';

const { names, options } = JSON.parse(process.env.JSONUM_IN);
if (names) jsonumIn(names, options);
