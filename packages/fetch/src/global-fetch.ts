// The default function to wrap: the global `fetch` as it is at each call, since frameworks and test
// tools replace it after a program's modules have loaded. But the global may lead to the wrapper, as
// after `globalThis.fetch = withRetries(jsonumFetch())`. Nothing shows that beforehand, so a call
// that comes back is recognised, and sent to the `fetch` that the wrapper found at set-up.

import { copyOf } from './settings.ts';

type FetchArguments = Parameters<typeof fetch>;

const wrappers = new WeakSet<typeof fetch>();

/** Notes one of our wrappers. Another does not follow the global to it, and so keeps its own options. */
export function noteWrapper(wrapper: typeof fetch): typeof fetch {
  wrappers.add(wrapper);
  return wrapper;
}

export function followGlobal(found: typeof fetch): typeof fetch {
  let isInGlobal = false;
  let wasReplacedAtSetUp = true;
  // An assignment of the wrapper can be seen only after it, and before a tool wraps it in turn.
  void Promise.resolve().then(() => {
    wasReplacedAtSetUp = globalThis.fetch !== found;
    isInGlobal ||= wasReplacedAtSetUp && wrappers.has(globalThis.fetch);
  });

  // Three signs of a call that has come back. A tool passes our settings on, or does not wait, or
  // else, as MSW does, brings a new Request for a URL that we await.
  const firstArguments = Symbol('jsonum');
  let isCallingGlobal = false;
  const awaited = new Set<{ url: string }>();
  const isAwaited = (input: unknown): boolean =>
    [...awaited].some(({ url }) => url === (input as Partial<Request> | undefined)?.url);

  function callGlobal(args: FetchArguments): Promise<Response> {
    const [input, init, ...rest] = args;
    const settings = { ...copyOf(init), [firstArguments]: args };
    isCallingGlobal = true;
    try {
      return globalThis.fetch(input, settings, ...rest);
    } finally {
      isCallingGlobal = false;
    }
  }

  const follower: typeof fetch = (...args) => {
    const [input, init] = args;
    const first = (init as { [firstArguments]?: FetchArguments } | undefined)?.[firstArguments];
    isInGlobal ||= !!first;
    const isReplaced = globalThis.fetch !== found && !wrappers.has(globalThis.fetch);
    // With the first arguments, what the tool does to a request is done once.
    if (!isReplaced || isInGlobal || isCallingGlobal || isAwaited(input))
      return found(...(first ?? args));
    // The last sign also fits two equal Requests at once, so it serves only where a loop is likely.
    if (!wasReplacedAtSetUp) return callGlobal(args);
    const call = { url: urlOf(input) };
    const response = Promise.resolve(callGlobal(args));
    awaited.add(call);
    return response.finally(() => awaited.delete(call));
  };
  return Object.assign(follower, found);
}

/** The URL that a Request made of this input would have. */
function urlOf(input: FetchArguments[0]): string {
  try {
    return (input as Partial<Request>).url ?? new Request(input).url;
  } catch {
    return `${input}`;
  }
}
