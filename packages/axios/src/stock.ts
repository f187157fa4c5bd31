// Finding axios's default transforms. It does not export them, so this file relies on what is private
// to it: their names, and the strings in their source that `FINGERPRINTS` lists.

import axios, { type AxiosRequestTransformer } from 'axios';

const SLOTS = ['transformRequest', 'transformResponse'] as const;

export type Slot = (typeof SLOTS)[number];

interface Stock {
  readonly transformRequest?: AxiosRequestTransformer | undefined;
  readonly transformResponse?: object | undefined;
  /** The defaults that have axios's name for them, but not the source that we know them by. */
  readonly unrecognised: readonly Slot[];
}

// An instance may come from another copy of axios, and a minifier renames functions, so axios's
// own are known by strings in their source.
const FINGERPRINTS: Record<Slot, readonly string[]> = {
  transformRequest: ['formSerializer', 'files[]'],
  transformResponse: ['forcedJSONParsing', 'silentJSONParsing'],
};

/** axios's default transforms, taken at load, before `installJsonum(axios)` can replace them. */
export const STOCK: Stock = /* @__PURE__ */ readStock();

function readStock(): Stock {
  try {
    const { defaults } = axios;
    const stock = {
      transformRequest: findStock(defaults.transformRequest, 'transformRequest'),
      transformResponse: findStock(defaults.transformResponse, 'transformResponse'),
    };
    // Under any other name it is the application's own, put there before this module loaded.
    const unrecognised = SLOTS.filter(
      (slot) =>
        !stock[slot] && listOf<{ name: string }>(defaults[slot]).some(({ name }) => name === slot),
    );
    return { ...stock, unrecognised };
  } catch {
    // A test's mock of axios may have no `defaults`, or no default export at all.
    return { unrecognised: [] };
  }
}

/** Left beside ours, a default that went unrecognised would round without a word. */
export function checkStock(slot: Slot): void {
  if (!STOCK.unrecognised.includes(slot)) return;
  throw new Error(
    `jsonum does not recognise the default ${slot} of axios ${axios.VERSION}; upgrade jsonum or ` +
      'use an earlier axios, or if your code replaces that default, import jsonum before it does',
  );
}

export function isStock(transform: object, slot: Slot): boolean {
  return transform === STOCK[slot] || hasFingerprint(transform, slot);
}

function hasFingerprint(transform: object, slot: Slot): boolean {
  const source = Function.prototype.toString.call(transform);
  return FINGERPRINTS[slot].every((text) => source.includes(text));
}

function findStock<T extends object>(transforms: T | T[] | undefined, slot: Slot): T | undefined {
  const list = listOf(transforms);
  // An engine that keeps no source, such as React Native's, leaves only the position to go by.
  const keepsSource = Function.prototype.toString.call(listOf).includes('isArray');
  return keepsSource ? list.find((transform) => hasFingerprint(transform, slot)) : list[0];
}

export function listOf<T>(transforms: T | T[] | undefined): T[] {
  return Array.isArray(transforms) ? transforms : transforms ? [transforms] : [];
}
