import type { HttpOptions } from '@jsonum/core/adapter';
import { findSyntaxError } from '@jsonum/core/internal/http';
import { override } from './wrap.ts';

type Parse = (text: string) => unknown;

/** Gives one response a `json` that uses `parse`, and a `clone` that passes it on. */
export function readJsonWith(response: Response, parse: Parse): Response {
  // A test's stand-in for a response may have a `json` and no text behind it.
  if (typeof response?.text !== 'function') return response;
  const { clone } = response;
  const members = {
    async json() {
      const text: string | undefined = await response.text();
      // A framework's `text` may give nothing for a status that has no body, and its `json` then too.
      return text === undefined ? undefined : parse(text);
    },
    clone: () => readJsonWith(clone.call(response), parse),
  };
  const tookEffect =
    Object.isExtensible(response) && override(response, members).json === members.json;
  return tookEffect ? response : inFrontOf(response, members);
}

/** For a response that is frozen, or is a proxy with a `json` of its own. */
function inFrontOf(response: Response, members: Partial<Response>): Response {
  // A proxy of a frozen object could not differ from it in a member of its own.
  return new Proxy(Object.create(response), {
    get(_target, name) {
      if (name === 'json' || name === 'clone') return members[name];
      // Its methods and getters need its private fields, which a proxy lacks.
      const value = Reflect.get(response, name);
      return typeof value === 'function' && name !== 'constructor' ? value.bind(response) : value;
    },
  });
}

/** Calls `parse`, but fails on text that is not JSON as the runtime's own `json()` does. */
export function parseBody(text: string, parse: Parse, options: HttpOptions): unknown {
  // `text()` has removed the byte-order mark. `parse` would skip one more, where `json()` throws.
  if (text[0] === '\uFEFF') JSON.parse(text);
  try {
    return parse(text);
  } catch (error) {
    // A type or a limit may have stopped `parse` before the text turned out not to be JSON.
    const fault = findSyntaxError(text, options);
    throw fault ? asNativeError(text, fault) : error;
  }
}

/** Programs tell an empty or HTML reply by the name and the message of the runtime's own error. */
function asNativeError(text: string, cause: Error): unknown {
  try {
    JSON.parse(text);
  } catch (native) {
    if (native instanceof SyntaxError) return Object.assign(native, { cause });
  }
  return cause;
}
