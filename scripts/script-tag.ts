// The entry of the build for a plain <script> tag. Its exports become the global `jsonum`.

import * as adapter from '@jsonum/axios';

export * from '@jsonum/core';
export * from '@jsonum/fetch';

const hasAxios = 'axios' in globalThis;

/** The adapter reads axios's defaults as it loads, so an axios that comes later is too late. */
function lackAxios(): never {
  throw new Error("jsonum found no axios when it loaded. Put axios's <script> before jsonum's.");
}

export const installJsonum = hasAxios ? adapter.installJsonum : lackAxios;
export const jsonumAxios = hasAxios ? adapter.jsonumAxios : lackAxios;
export const jsonumAxiosRequest = hasAxios ? adapter.jsonumAxiosRequest : lackAxios;
