// What an adapter for a framework on Express builds on, as NestJS's does. It never loads Express.

export { bodyReader, wasParsedElsewhere } from './body.ts';
export { replyWriter } from './reply.ts';
