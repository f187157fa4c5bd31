import { expect, test } from 'vitest';
import { layoutOf } from '../src/media-types.ts';

test.each([
  ['document', 'application/json', 'Application/JSON; charset=utf-8', 'text/json', 'text/x-json'],
  ['document', 'application/problem+json', 'application/x-amz-json-1.1', 'text/json, text/json'],
  ['lines', 'application/jsonl', 'application/jsonlines', 'application/x-ndjson'],
  ['lines', 'application/fhir+ndjson', 'application/stream+json', 'application/x-json-stream'],
  ['records', 'application/json-seq', 'application/geo+json-seq'],
  ['events', 'text/event-stream;charset=utf-8'],
  [undefined, '', 'text/plain; a=b/json', 'application/json5', 'application/jsonp', '*/*'],
])('%s is the layout of %s and its like', (layout, ...types) => {
  expect(types.map(layoutOf)).toEqual(types.map(() => layout));
});
