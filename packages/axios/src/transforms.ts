// Telling our transforms and axios's own from the user's.

import axios from 'axios';

export type Slot = 'transformRequest' | 'transformResponse';

const OURS = Symbol.for('jsonum.axiosTransform');

// An instance may come from another copy of axios, and a minifier renames functions, so axios's
// own are known by strings in their source.
const FINGERPRINTS: Record<Slot, readonly string[]> = {
  transformRequest: ['formSerializer', 'files[]'],
  transformResponse: ['forcedJSONParsing', 'silentJSONParsing'],
};

/** Marks a transform as ours, and lets it be spread into an array as well as stand in one. */
export function asTransform<T extends object>(transform: T): T & Iterable<T> {
  return Object.assign(transform, {
    [OURS]: true,
    *[Symbol.iterator](): Iterator<T> {
      yield transform;
    },
  });
}

export function isOurs(transform: object): boolean {
  return OURS in transform;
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

/** axios's default transforms, taken at load, before `installJsonum(axios)` can replace them. */
export const STOCK = {
  transformRequest: findStock(axios.defaults.transformRequest, 'transformRequest'),
  transformResponse: findStock(axios.defaults.transformResponse, 'transformResponse'),
};
