import { JsonNumber } from '@jsonum/core';
import * as zod from 'zod/v4';

export const ID = 512281913614499841n;

export const literal = (text) => new JsonNumber(text);

export const canEncode = 'encode' in zod;

/** Before zod 4.2, a schema is not told whether its input or its output is being described. */
export const describesOutput = 'toJSONSchema' in zod.string();

export function issuesOf(schema, input, params) {
  const result = schema.safeParse(input, params);
  if (result.success) throw new Error('Expected the parse to fail');
  return result.error.issues;
}

export const messageOf = (schema, input, params) => issuesOf(schema, input, params)[0].message;

export const accepts = (schema, input) => schema.safeParse(input).success;
