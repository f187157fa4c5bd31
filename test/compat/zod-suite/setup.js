// The scratch copy of zod calls these on the schema of each parse.

import { jsonum } from '@jsonum/zod/mini';
import * as v3 from '@jsonum/zod/v3';

const isFitted = import.meta.env.MODE === 'fitted';

globalThis.aroundZod4 = (schema) => (isFitted ? jsonum(schema) : schema);
globalThis.aroundZod3 = (schema) => (isFitted ? v3.jsonum(schema) : schema);
