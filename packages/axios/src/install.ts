import type { JsonumOptions } from '@jsonum/core';
import type { AxiosRequestTransformer, AxiosResponseTransformer } from 'axios';
import { jsonumAxiosRequest } from './request.ts';
import { jsonumAxios } from './response.ts';
import { isOurs, isStock, listOf, type Slot } from './transforms.ts';

/** Gives an axios instance exact numbers in both directions, keeping the user's own transforms. */
export function installJsonum<Instance extends { defaults: Partial<Record<Slot, unknown>> }>(
  instance: Instance,
  options?: JsonumOptions,
): Instance {
  const { defaults } = instance;
  const response: AxiosResponseTransformer = jsonumAxios(options);
  const request: AxiosRequestTransformer = jsonumAxiosRequest(options);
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
