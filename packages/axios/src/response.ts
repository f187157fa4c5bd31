import { createJsonum, JsonSyntaxError, type JsonumOptions, parse } from '@jsonum/core';
import axios, { type AxiosError, type AxiosResponse, type AxiosResponseTransformer } from 'axios';
import { asTransform } from './transforms.ts';

/** Recent versions of axios put the response on the config while it is being transformed. */
type Config = ThisParameterType<AxiosResponseTransformer> & { response?: AxiosResponse };

/** A `transformResponse` that parses whatever axios's default would, with exact numbers. */
export function jsonumAxios(
  options?: JsonumOptions,
): AxiosResponseTransformer & Iterable<AxiosResponseTransformer> {
  const jsonum = createJsonum(options);

  return asTransform<AxiosResponseTransformer>(function (this: Config, data, headers, status) {
    const { forcedJSONParsing, silentJSONParsing } = own(this, 'transitional') ?? {
      forcedJSONParsing: true,
      silentJSONParsing: true,
    };
    const responseType = own(this, 'responseType');
    const isJson = responseType ? responseType === 'json' : forcedJSONParsing;
    if (!isJson || typeof data !== 'string' || data === '') return data;

    try {
      return jsonum.parse(data, own(this, 'parseReviver'));
    } catch (error) {
      // Throwing here would hide the HTTP error that the caller is about to get.
      if (status && this.validateStatus && !this.validateStatus(status)) return readErrorBody(data);
      const isStrict = responseType === 'json' && !silentJSONParsing;
      if (error instanceof JsonSyntaxError && error.code === 'syntax' && !isStrict) return data;
      const response = own(this, 'response') ?? { data, status, headers, config: this };
      throw badResponse(error, this, response as AxiosResponse);
    }
  });
}

/** Like axios, takes no setting from a polluted prototype. */
function own<Key extends keyof Config>(
  config: Config | undefined,
  key: Key,
): Config[Key] | undefined {
  return config && Object.hasOwn(config, key) ? config[key] : undefined;
}

/** An error body seldom has the shape that the options describe, so it is read without them. */
function readErrorBody(text: string): unknown {
  try {
    return parse(text);
  } catch {
    return text;
  }
}

function badResponse(cause: unknown, config: Config, response: AxiosResponse): AxiosError {
  const message = cause instanceof Error ? cause.message : 'The response could not be parsed';
  const error = new axios.AxiosError(
    message,
    'ERR_BAD_RESPONSE',
    config,
    response.request,
    response,
  );
  return Object.assign(error, { cause, status: response.status });
}
