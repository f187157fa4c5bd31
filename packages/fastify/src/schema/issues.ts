// Validation errors, in Ajv's form.

import type { JsonLimitError, JsonNumberError } from '@jsonum/core';
import type { StandIns } from './stand-ins.ts';

export interface Issue {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: { format?: string; code?: string; limit?: unknown };
  message?: string;
  data?: unknown;
}

export function toIssue(
  error: JsonNumberError,
  format: string,
  path: readonly (string | number)[],
): Issue {
  // A JSON Pointer (RFC 6901).
  const tokens = path.map((step) => `/${`${step}`.replaceAll('~', '~0').replaceAll('/', '~1')}`);
  return {
    instancePath: tokens.join(''),
    schemaPath: '#',
    keyword: 'format',
    params: { format, code: error.code },
    message: error.reason.replace(/^Expected/, 'must be'),
  };
}

/** A limit is passed by the data as a whole. */
export function toLimitIssue({ code, reason }: JsonLimitError): Issue {
  const message = reason.replace(/^Expected/, 'must have');
  return { instancePath: '', schemaPath: '#', keyword: 'format', params: { code }, message };
}

/** Ajv's options `verbose` and `$data`, and the templates of ajv-errors, show values of the data. */
export function correctIssue(issue: Issue, standIns: StandIns): void {
  if (standIns.isEmpty()) return;
  const exact = (shown: unknown): unknown => standIns.valueFor(shown) ?? shown;
  if ('data' in issue) issue.data = exact(issue.data);
  if (!issue.message) return;
  const message = issue.message.replace(
    /-?\d[\d.]{15,}(e[+-]\d+)?/g,
    (digits) => `${standIns.valueFor(Number(digits)) ?? digits}`,
  );
  if (message !== issue.message && issue.params?.limit)
    issue.params.limit = exact(issue.params.limit);
  issue.message = message;
}
