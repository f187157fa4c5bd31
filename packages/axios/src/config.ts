// Reading the config that axios gives a transform as `this`.

import type { Exchange } from '@jsonum/core/adapter';
import type { AxiosResponse, AxiosResponseTransformer } from 'axios';

/** Recent versions of axios put the response on the config while it is being transformed. */
export type Config = ThisParameterType<AxiosResponseTransformer> & { response?: AxiosResponse };

const ABSOLUTE_URL = /^([a-z][a-z\d+.-]*:)?\/\//i;

/** Like axios, takes no setting from a polluted prototype. */
export function own<Key extends keyof Config>(
  config: Config | undefined,
  key: Key,
): Config[Key] | undefined {
  return config && Object.getOwnPropertyDescriptor(config, key) && config[key];
}

/** The method and URL of the call as it was made, before any redirect. */
export function exchangeOf(config: Config | undefined): Exchange {
  return { method: (own(config, 'method') ?? 'get').toUpperCase(), url: fullUrl(config) };
}

// `axios.getUri` would mix in the global defaults, which an instance may not share.
function fullUrl(config: Config | undefined): string {
  const base = `${own(config, 'baseURL') || ''}`;
  const url = `${own(config, 'url') || ''}`;
  if (!base || !url) return base || url;
  if (ABSOLUTE_URL.test(url) && own(config, 'allowAbsoluteUrls') !== false) return url;
  return `${base.replace(/\/+$/, '')}/${url.replace(/^\/+/, '')}`;
}
