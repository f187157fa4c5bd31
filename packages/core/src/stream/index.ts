export { type ParseEventsOptions, parseEvents, type ServerSentEvent } from './parse-events.ts';
export { type ParseStreamOptions, parseStream } from './parse-stream.ts';
export type { Source } from './source.ts';
export { type StringifyStreamOptions, stringifyStream } from './stringify-stream.ts';
