import { JsonSyntaxError } from '@jsonum/core';
import { override } from './wrap.ts';

type Parse = (text: string) => unknown;

/** Gives one response a `json` that uses `parse`, and a `clone` that passes it on. */
export function readJsonWith(response: Response, parse: Parse): Response {
  // A test's stand-in for a response may have a `json` and no text behind it.
  if (typeof response?.text !== 'function') return response;
  const { clone } = response;
  return override(response, {
    json: async () => parseBody(await response.text(), parse),
    clone: () => readJsonWith(clone.call(response), parse),
  });
}

function parseBody(text: string, parse: Parse): unknown {
  // `text()` has removed the byte-order mark. `parse` would skip one more, where `json()` throws.
  if (text[0] === '\uFEFF') JSON.parse(text);
  try {
    return parse(text);
  } catch (error) {
    const isMalformed = error instanceof JsonSyntaxError && error.code === 'syntax';
    throw isMalformed ? asNativeError(text, error) : error;
  }
}

/** Programs tell an empty or HTML reply by the name and the message of the runtime's own error. */
function asNativeError(text: string, cause: Error): unknown {
  try {
    JSON.parse(text);
    return cause;
  } catch (native) {
    return Object.assign(native as Error, { cause });
  }
}
