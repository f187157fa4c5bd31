import { createJsonum } from '@jsonum/core';
import type { HttpOptions } from '@jsonum/core/adapter';
import { requestTextConverter, stringifierByExchange } from '@jsonum/core/internal/http';
import type { AxiosRequestTransformer } from 'axios';
import { exchangeOf } from './config.ts';
import { prepareForm, prepareParams } from './form.ts';
import { asTransform } from './ours.ts';
import { checkStock, STOCK } from './stock.ts';

const RAW_BODY =
  /^\[object (ArrayBuffer|Blob|File|FileList|FormData|HTMLFormElement|ReadableStream|URLSearchParams)]$/;

/**
 * A `transformRequest` that writes JSON bodies with exact numbers, and leaves the rest to axios.
 *
 * @param options Those of `stringify`. `fields` may be a function of the exchange.
 * @throws `TypeError` for an invalid option, and `Error` for an axios whose default is unknown.
 * @example
 * axios.post('/orders', { id: 512281913614499841n }, { transformRequest: jsonumAxiosRequest() });
 */
export function jsonumAxiosRequest(
  options?: HttpOptions,
): AxiosRequestTransformer & Iterable<AxiosRequestTransformer> {
  checkStock('transformRequest');
  const stringifierFor = stringifierByExchange(options);
  const convertText = requestTextConverter(options);
  // The other options describe a body, which a query parameter is not.
  const { ids, money, quote, numberClasses } = options ?? {};
  const inQuery = createJsonum({ ids, money, quote, numberClasses });

  return asTransform<AxiosRequestTransformer>(function (data, headers) {
    // This config is the call's own copy, from which axios builds the URL afterwards.
    if (this?.params)
      this.params = prepareParams(this.params, inQuery.stringify, this.paramsSerializer);

    const stock = (body: unknown): unknown =>
      STOCK.transformRequest ? STOCK.transformRequest.call(this, body, headers) : body;
    const stringify = (value: unknown): string => stringifierFor(exchangeOf(this))(value);
    const contentType = contentTypeOf(headers);
    /** JSON text may be the caller's, or what axios made of a `FormData`. */
    const converted = (body: unknown): unknown =>
      typeof body === 'string' ? convertText(exchangeOf(this), contentType, body) : body;

    if (typeof data === 'object' && data !== null) {
      if (isRawBody(data)) return converted(stock(data));
      if (/application\/x-www-form-urlencoded|multipart\/form-data/.test(contentType)) {
        return stock(prepareForm(data, stringify, this.formSerializer?.metaTokens));
      }
    } else if (
      typeof data !== 'bigint' &&
      !(typeof data === 'number' && contentType.includes('application/json'))
    ) {
      return converted(stock(data));
    }

    const text = stringify(data);
    // Shown an empty object, axios sets the headers of a JSON body in its own way.
    stock({});
    if (!STOCK.transformRequest) headers['Content-Type'] ??= 'application/json';
    return text;
  });
}

function contentTypeOf(headers: object | undefined): string {
  const header = Object.entries(headers ?? {}).find(
    ([name, value]) => value && /^content-type$/i.test(name),
  );
  return `${header?.[1] ?? ''}`;
}

/** Whether axios sends this object as something other than its JSON. */
function isRawBody(data: { pipe?: unknown; append?: unknown }): boolean {
  return (
    ArrayBuffer.isView(data) ||
    typeof data.pipe === 'function' ||
    (typeof FormData === 'function' && data instanceof FormData) ||
    RAW_BODY.test(typeof data.append === 'function' ? `${data}` : '') ||
    RAW_BODY.test(Object.prototype.toString.call(data))
  );
}
