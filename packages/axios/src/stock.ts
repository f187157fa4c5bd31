// Finding axios's default transforms.

import axios, { type AxiosRequestTransformer } from 'axios';

export type Slot = 'transformRequest' | 'transformResponse';

interface Stock {
  readonly transformRequest?: AxiosRequestTransformer | undefined;
  readonly transformResponse?: object | undefined;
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
    return {
      transformRequest: findStock(axios.defaults.transformRequest, 'transformRequest'),
      transformResponse: findStock(axios.defaults.transformResponse, 'transformResponse'),
    };
  } catch {
    // A test's mock of axios may have no `defaults`, or no default export at all.
    return {};
  }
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
