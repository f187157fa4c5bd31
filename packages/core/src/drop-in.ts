import { ASK_FOR_ENGINE } from './engine.ts';
import { parseWith, stringifyWith } from './jsonum.ts';
import { compile, type JsonumOptions } from './options.ts';

/**
 * Makes an exact stand-in for the global `JSON`, for code that was written for that one. Unlike
 * the result of `createJsonum`, it takes no options in a call, and reads bytes as `String` does.
 *
 * @param options The options of `parse` and of `stringify`, in one object.
 * @throws `TypeError` for a wrong option.
 * @example
 * const JSON = createDropIn({ ids: true });
 * JSON.parse('{"id":512281913614499841}'); // { id: '512281913614499841' }
 */
export function createDropIn(options: JsonumOptions = {}): JSON {
  const settings = compile(options);
  const functions = {
    parse: (text: unknown, reviver: unknown) =>
      parseWith(settings, `${text}`, unlessIgnored(reviver)),
    stringify: (value: unknown, replacer: unknown, space: unknown) =>
      stringifyWith(
        settings,
        value,
        Array.isArray(replacer) ? replacer : unlessIgnored(replacer),
        space,
      ),
  };
  // The rest, such as `rawJSON`, is the engine's. It is not enumerable, so `Object.assign` skips it.
  const { parse, stringify, ...rest } = Object.getOwnPropertyDescriptors(JSON);
  return Object.defineProperties(functions, rest as PropertyDescriptorMap) as JSON;
}

/** The engine ignores a second argument that it cannot call, where ours would take it for options. */
function unlessIgnored(second: unknown): unknown {
  return typeof second === 'function' || second === ASK_FOR_ENGINE ? second : undefined;
}
