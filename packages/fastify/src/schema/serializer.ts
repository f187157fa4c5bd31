// Makes a response schema's serializer exact. It still decides what is written, and in which type.
//
// In general it is shown the reply through a view with stand-ins, and its output is parsed, corrected
// by position and written again. Most replies need no correction, or only those that markers can make.

import type { Exchange } from '@jsonum/core/adapter';
import type { Serializer } from '../internals.ts';
import type { Settings } from '../settings.ts';
import { Copy } from './copy.ts';
import { Corrector } from './corrections.ts';
import type { Layout } from './layout.ts';
import { writeWithMarkers } from './markers.ts';
import type { RouteSchema } from './route-schema.ts';
import { View } from './view.ts';

const writers = new WeakMap<Serializer, (payload: unknown, exchange: Exchange) => string>();

/** `serialize` must be one that fast-json-stringify made. */
export function exactSerializer(
  serialize: Serializer,
  schema: RouteSchema,
  layout: Layout,
  settings: Settings,
): Serializer {
  function write(payload: unknown, exchange?: Exchange): string {
    const { box, marks, needsView } = new Copy(payload, layout, schema, settings);
    const isQuick = !needsView && !settings.restyles;
    const text = isQuick ? writeWithMarkers(serialize, box, marks) : undefined;
    return text ?? writeWithView(box.value, exchange);
  }

  function writeWithView(payload: unknown, exchange: Exchange | undefined): string {
    const view = new View(new Corrector(settings), schema.numbers);
    const text = serialize(view.of(payload, schema.root));
    if (!settings.restyles && !settings.hasNames && !view.hasStandIns()) return text;
    const fields = settings.hasNames ? schema.replyFields(settings.fieldsFor(exchange)) : undefined;
    const stringify = settings.stringifierFor(exchange);
    return stringify(view.correct(JSON.parse(text)), fields && { fields });
  }

  const exact: Serializer = (payload) => write(payload);
  writers.set(exact, write);
  return exact;
}

/** Calls a route's serializer, and tells it the exchange if it is one of ours. */
export function serializeWith(serialize: Serializer, payload: unknown, exchange: Exchange): string {
  const write = writers.get(serialize);
  return write ? write(payload, exchange) : serialize(payload);
}
