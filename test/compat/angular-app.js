// A real Angular application for the browser, which reports what its HttpClient gave it.

import '@angular/compiler';
import * as http from '@angular/common/http';
import * as core from '@angular/core';
import { createApplication, provideClientHydration } from '@angular/platform-browser';
import { jsonumInterceptor } from '@jsonum/angular';
import { parse, stringify } from '@jsonum/core';
import { lastValueFrom, toArray } from 'rxjs';

const id = 512281913614499841n;
const zoneless =
  core.provideZonelessChangeDetection ?? core.provideExperimentalZonelessChangeDetection;
const BACK_ENDS = { fetch: [http.withFetch()], xhr: http.withXhr ? [http.withXhr()] : [] };

const reply = (body, status = 200) => `/reply?${new URLSearchParams({ body, status })}`;
const outcome = (call) => lastValueFrom(call).catch((error) => error);

function start(backEnd, interceptors, ...providers) {
  const client = http.provideHttpClient(...BACK_ENDS[backEnd], http.withInterceptors(interceptors));
  return createApplication({ providers: [zoneless(), client, ...providers] });
}

/** Calls in which no number is at stake, so that the interceptor must change nothing. */
export async function ordinaryCalls(backEnd, isExact) {
  const app = await start(backEnd, isExact ? [jsonumInterceptor()] : []);
  const client = app.injector.get(http.HttpClient);
  const form = new FormData();
  form.set('name', 'é');
  const echo = (body) => outcome(client.post('/echo', body, { responseType: 'text' }));
  const malformed = await outcome(client.get(reply('<html>')));
  const options = { observe: 'events', reportProgress: true };
  const events = await outcome(client.post('/echo', { a: 1 }, options).pipe(toArray()));
  const { headers: _headers, ...missing } = await outcome(client.get(reply('{"a":1}', 404)));
  return {
    bodies: [
      await outcome(client.get(reply(`)]}',\n{"a":"é"}`))),
      await outcome(client.get(reply('\uFEFF[1]'))),
      await outcome(client.get(reply(''))),
      await outcome(client.get(reply('', 204))),
      await (await outcome(client.get(reply('[1]'), { responseType: 'blob' }))).text(),
      await echo(new Blob(['blob'])),
      await echo(new URLSearchParams({ a: 'é' })),
      (await echo(form)).includes('name="name"\r\n\r\né'),
    ],
    malformed: [malformed.status, malformed.message],
    missing,
    events: [...new Set(events.map(({ type, partialText }) => `${type} ${partialText}`))],
  };
}

export async function exactCalls(backEnd) {
  const app = await start(backEnd, [jsonumInterceptor()], provideClientHydration());
  const { injector } = app;
  const client = injector.get(http.HttpClient);
  const resource = http.httpResource?.(() => reply(`[${id}]`), { injector });
  const results = {
    echoed: await outcome(client.put('/echo', { id })),
    read: await outcome(client.get(reply('[12345678901234567890.5]'))),
    failed: (await outcome(client.get(reply(`{"id":${id}}`, 409)))).error,
  };
  await app.whenStable?.();
  return {
    version: core.VERSION.major,
    transport: performance.getEntriesByName(`${location.origin}/echo`).at(-1).initiatorType,
    results: stringify({ ...results, resource: resource?.value() }),
  };
}

const RESOURCES = {
  json: (url, injector) => http.httpResource(() => url, { injector }),
  text: (url, injector) =>
    http.httpResource.text(() => url, { injector, parse: (text) => parse(text, { ids: true }) }),
};

/** How a resource starts and ends in the browser, after the server has put its reply in the page. */
export async function hydratedResource(type) {
  async function render(isServer) {
    let requests = 0;
    const counter = {
      handle(request) {
        requests++;
        return backEnd.handle(request);
      },
    };
    const interceptors = [jsonumInterceptor({ ids: true })];
    const app = await start('fetch', interceptors, http.ɵwithHttpTransferCache({}), {
      provide: http.HttpBackend,
      useValue: counter,
    });
    // Only now, since Angular starts no application in this mode without a server's platform.
    globalThis.ngServerMode = isServer;
    const backEnd = app.injector.get(http.FetchBackend);
    const resource = RESOURCES[type](reply(`[${id}]`), app.injector);
    const first = resource.status();
    await app.whenStable();
    const state = app.injector.get(core.TransferState).toJson();
    globalThis.ngServerMode = false;
    return { state, seen: { first, value: resource.value(), requests } };
  }
  const { state } = await render(true);
  document.body.innerHTML = `<script id="ng-state" type="application/json">${state}</script>`;
  return (await render(false)).seen;
}
