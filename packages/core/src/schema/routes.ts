// Matches the path of a URL against templates such as `/orders/{id}`.

import { matchesStep } from '../paths/pattern.ts';
import { decode } from './documents.ts';

// What a segment adds to a match's score: the more of it is literal, the more.
const LITERAL = 3;
const PARTLY_LITERAL = 1;

/** A tree of templates, one segment a level. */
export class Routes<Target> {
  private readonly targets: Target[] = [];
  private readonly literal = new Map<string, Routes<Target>>();
  private readonly templated: { parts: string[]; score: number; next: Routes<Target> }[] = [];

  add(template: readonly string[], target: Target): void {
    const leaf = template.reduce((routes: Routes<Target>, segment) => routes.branch(segment), this);
    leaf.targets.push(target);
  }

  /** Calls `found` for each template that matches the segments from `start` to some `end`. */
  match(
    segments: readonly string[],
    start: number,
    score: number,
    found: (target: Target, end: number, score: number) => void,
  ): void {
    for (const target of this.targets) found(target, start, score);
    const segment = segments[start];
    if (segment === undefined) return;
    this.literal.get(segment)?.match(segments, start + 1, score + LITERAL, found);
    for (const branch of this.templated) {
      if (matchesStep(branch.parts, segment))
        branch.next.match(segments, start + 1, score + branch.score, found);
    }
  }

  private branch(segment: string): Routes<Target> {
    const parts = segment.split(/\{[^{}]*\}/);
    if (parts.length === 1) {
      if (!this.literal.has(segment)) this.literal.set(segment, new Routes());
      return this.literal.get(segment)!;
    }
    const same = this.templated.find((branch) => branch.parts.join('{}') === parts.join('{}'));
    if (same) return same.next;
    const next = new Routes<Target>();
    this.templated.push({ parts, score: parts.some(Boolean) ? PARTLY_LITERAL : 0, next });
    return next;
  }
}

/** The segments of a URL's path. The host is left out, since it differs between environments. */
export function segmentsOf(url: string): string[] {
  const path = /^(?:(?:[^/?#]+:)?\/\/[^/?#]*)?([^?#]*)/.exec(url)![1]!;
  return path
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
    .map(decode);
}
