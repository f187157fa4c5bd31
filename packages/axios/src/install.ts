import type { HttpOptions } from '@jsonum/core/adapter';
import type { AxiosRequestTransformer, AxiosResponseTransformer } from 'axios';
import { jsonumAxiosRequest } from './request.ts';
import { jsonumAxios } from './response.ts';
import { isStock, listOf, type Slot, STOCK } from './stock.ts';
import { isOurs } from './transforms.ts';

/** Gives an axios instance exact numbers in both directions, keeping the user's own transforms. */
export function installJsonum<Instance extends { defaults: Partial<Record<Slot, unknown>> }>(
  instance: Instance,
  options?: HttpOptions,
): Instance {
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
  kept.splice(found >= 0 ? found : slot === 'transformResponse' ? 0 : kept.length, 0, ours);
  return kept;
}
