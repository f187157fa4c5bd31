import type { HttpOptions } from '@jsonum/core/adapter';
import type { AxiosRequestTransformer, AxiosResponseTransformer } from 'axios';
import { isOurs } from './ours.ts';
import { jsonumAxiosRequest } from './request.ts';
import { jsonumAxios } from './response.ts';
import { checkStock, isStock, listOf, type Slot, STOCK } from './stock.ts';

/**
 * Gives an axios instance exact numbers in both directions, keeping the user's own transforms.
 *
 * @param instance axios itself, or an instance from `axios.create()`. It is changed and returned.
 * @param options Those of `parse` and `stringify`. `fields` may be a function of the exchange.
 * @throws `TypeError` for an invalid option, and `Error` for an axios whose defaults are unknown.
 * @example
 * const api = installJsonum(axios.create({ baseURL }));
 */
export function installJsonum<Instance extends { defaults: Partial<Record<Slot, unknown>> }>(
  instance: Instance,
  options?: HttpOptions,
): Instance {
  checkStock('transformResponse');
  const response: AxiosResponseTransformer = jsonumAxios(options);
  const request: AxiosRequestTransformer = jsonumAxiosRequest(options);
  const defaults = instance?.defaults;
  if (!defaults) {
    // Where a test has mocked axios, `create` gives a stand-in that makes no requests.
    if (!STOCK.transformRequest && !STOCK.transformResponse) return instance;
    throw new TypeError('installJsonum takes axios, or an instance from axios.create()');
  }
  defaults.transformResponse = withOurs(defaults.transformResponse, response, 'transformResponse');
  defaults.transformRequest = withOurs(defaults.transformRequest, request, 'transformRequest');
  return instance;
}

function withOurs(current: unknown, ours: object, slot: Slot): object[] {
  const transforms = listOf(current as object | object[] | undefined);
  const isReplaced = (transform: object): boolean => isOurs(transform) || isStock(transform, slot);
  const found = transforms.findIndex(isReplaced);
  // A second default would round, or parse a string twice, so every one of them goes.
  const kept = transforms.filter((transform) => !isReplaced(transform));
  const nextToTheWire = slot === 'transformResponse' ? 0 : kept.length;
  kept.splice(found >= 0 ? found : nextToTheWire, 0, ours);
  return kept;
}
