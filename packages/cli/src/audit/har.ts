// HAR, the log of requests that a browser's network panel saves. Its JSON bodies are in strings.

import { constants } from 'node:buffer';
import { JsonLimitError, JsonSyntaxError } from '@jsonum/core';
import { type Place, Survey } from '@jsonum/core/internal/command';
import { parseStream } from '@jsonum/core/stream';
import { Failure } from '../failure.ts';
import type { Origin } from './audit.ts';
import { type Body, bodiesOf, type Entry, originOf } from './har-entry.ts';

/** Judges by the first chunks of a file. Where they stop before they show it, its name decides. */
export async function isHar(file: string, head: AsyncIterable<Buffer>): Promise<boolean> {
  try {
    const urls = parseStream(head, { select: 'log.entries.*.request.url', allowNonFinite: true });
    for await (const _ of urls) return true;
    return false;
  } catch (error) {
    if (isInvalidJson(error)) return /\.har$/i.test(file);
    throw error;
  }
}

/** For a file that `isHar` missed, and whose bodies were therefore passed over as strings. */
export function warningsIfHar(survey: Survey): string[] {
  return survey.hasMet(['log', 'entries', 0, 'request', 'url'])
    ? ['it looks like a HAR file, but no body was read; name it *.har, and take out any comments']
    : [];
}

/** A survey of the bodies for each method and URL. */
export class HarSurvey {
  readonly warnings: string[] = [];
  readonly #surveys = new Map<string, Survey>();
  #unsavedCount = 0;

  async read(chunks: AsyncIterable<Buffer>): Promise<void> {
    const entries: AsyncIterable<Entry | null> = parseStream(chunks, {
      select: 'log.entries.*',
      allowNonFinite: true,
      maxValueLength: constants.MAX_STRING_LENGTH - 2 ** 20,
    });
    let hasRequests = false;
    for await (const entry of entries) {
      if (!entry?.request) continue;
      hasRequests = true;
      const origin = originOf(entry.request);
      for await (const body of bodiesOf(entry)) await this.#readBody(origin, body);
    }
    if (!hasRequests) throw new Failure('it has no requests under log.entries, as a HAR file does');
    if (this.#unsavedCount > 0) {
      this.warnings.push(
        `the text of ${this.#unsavedCount} of its JSON bodies is missing; save it with content (in Playwright, content: 'embed')`,
      );
    }
  }

  origins(): Origin[] {
    return [...this.#surveys].map(([name, survey]) => ({ name, findings: survey.findings() }));
  }

  places(): Place[] {
    return [...this.#surveys.values()].flatMap((survey) => survey.places());
  }

  async #readBody(origin: string, { part, content, isLabelledJson }: Body): Promise<void> {
    if (content === undefined) {
      this.#unsavedCount++;
      return;
    }
    // Servers send JSON as text/plain or text/html too, so such a body counts if all of it is JSON.
    if (!isLabelledJson && (await faultIn(content, newSurvey()))) return;
    const survey = this.#surveys.get(origin) ?? newSurvey();
    this.#surveys.set(origin, survey);
    const fault = await faultIn(content, survey);
    if (fault) this.warnings.push(`the ${part} of ${origin} is not JSON: ${fault.message}`);
  }
}

function newSurvey(): Survey {
  return new Survey({ allowNonFinite: true });
}

async function faultIn(content: string | Buffer, survey: Survey): Promise<Error | undefined> {
  try {
    await survey.read([content]);
    return undefined;
  } catch (error) {
    if (isInvalidJson(error)) return error;
    throw error;
  }
}

function isInvalidJson(error: unknown): error is Error {
  return error instanceof JsonSyntaxError || error instanceof JsonLimitError;
}
