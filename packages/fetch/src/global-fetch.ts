// The default function to wrap: the global `fetch` as it is at each call, since frameworks and test
// tools replace it after a program's modules have loaded. But the wrapper may itself become the
// global, or part of it, and must then keep to the `fetch` that it found, or it would call itself.

import { copyOf } from './settings.ts';

/** On settings that a wrapper gave to a replaced global, so that it knows them if they come back. */
const SENT_BY = Symbol('jsonum');

type Settings = RequestInit & { [SENT_BY]?: readonly unknown[] };

const wrappers = new WeakSet<typeof fetch>();

/** Notes one of our wrappers. Another does not follow the global to it, and so keeps its own options. */
export function noteWrapper(wrapper: typeof fetch): typeof fetch {
  wrappers.add(wrapper);
  return wrapper;
}

export function followGlobal(found: typeof fetch): typeof fetch {
  // Nothing tells whether a function leads to the wrapper, as after
  // `globalThis.fetch = withRetries(jsonumFetch())`. So it is taken to, if the code that made the
  // wrapper has replaced the global by the time that it ends or first waits.
  let mayBeInGlobal = true;
  void Promise.resolve().then(() => {
    mayBeInGlobal = globalThis.fetch !== found;
  });
  let isCallingGlobal = false;

  const follower: typeof fetch = (...args) => {
    const [input, init, ...rest] = args;
    const senders = (init as Settings | undefined)?.[SENT_BY] ?? [];
    // A wrapper that was put into the global later still must not go round again.
    const hasComeBack = isCallingGlobal || senders.includes(follower);
    const current = globalThis.fetch;
    if (mayBeInGlobal || hasComeBack || current === found || wrappers.has(current))
      return found(...args);

    const settings: Settings = { ...copyOf(init), [SENT_BY]: [...senders, follower] };
    isCallingGlobal = true;
    try {
      return current(input, settings, ...rest);
    } finally {
      isCallingGlobal = false;
    }
  };
  return Object.assign(follower, found);
}
