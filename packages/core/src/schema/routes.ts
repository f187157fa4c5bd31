// Matches the path of a URL against templates such as `/orders/{id}`.

import { matchesStep } from '../paths/pattern.ts';
import { decode } from './documents.ts';

/** One segment of a template. */
export interface Segment {
  /** Its literal text, split at each parameter. */
  readonly parts: readonly string[];
  /** Whether it stands for one or more segments of a URL. */
  readonly spans: boolean;
}

export type Template = readonly Segment[];

const PARAMETER = /\{[^{}]*\}/;
/** A parameter that may hold slashes: gRPC's `**`, RFC 6570's `{+name}` and AWS's `{name+}`. */
const SPANNING = /\{(\+[^{}]*|[^{}]*\+)\}/;

/** A tree of templates, one segment a level. */
export class Routes<Target> {
  private readonly targets: Target[] = [];
  private readonly literal = new Map<string, Routes<Target>>();
  private readonly templated = new Map<string, { segment: Segment; next: Routes<Target> }>();

  add(template: Template, target: Target): void {
    const leaf = template.reduce((routes: Routes<Target>, segment) => routes.branch(segment), this);
    leaf.targets.push(target);
  }

  /** Calls `found` for each template that matches the URL's segments from `start` to some `end`. */
  match(url: readonly string[], start: number, found: (target: Target, end: number) => void): void {
    for (const target of this.targets) found(target, start);
    if (start === url.length) return;
    this.literal.get(url[start]!)?.match(url, start + 1, found);
    for (const { segment, next } of this.templated.values()) {
      const furthest = segment.spans ? url.length : start + 1;
      for (let end = start + 1; end <= furthest; end++) {
        // What lies between the first and the last belongs to the parameter.
        const text = end === start + 1 ? url[start]! : `${url[start]}/${url[end - 1]}`;
        if (matchesStep(segment.parts, text)) next.match(url, end, found);
      }
    }
  }

  private branch(segment: Segment): Routes<Target> {
    if (segment.parts.length === 1) {
      const text = segment.parts[0]!;
      if (!this.literal.has(text)) this.literal.set(text, new Routes());
      return this.literal.get(text)!;
    }
    const name = textOf([segment]);
    if (!this.templated.has(name)) this.templated.set(name, { segment, next: new Routes() });
    return this.templated.get(name)!.next;
  }
}

export function templateOf(path: string): Template {
  // In gRPC's `{name=users/*}`, what follows the sign is part of the path.
  const expanded = path.replace(/\{[^{}=]*=([^{}]*)\}/g, (_, pattern: string) =>
    pattern.replace(/\*\*?/g, (stars) => (stars === '*' ? '{}' : '{+}')),
  );
  return segmentsOf(expanded).map((text) => ({
    parts: text.split(PARAMETER),
    spans: SPANNING.test(text),
  }));
}

/** The same for templates that differ only in the names of their parameters. */
export function textOf(template: Template): string {
  const encode = (part: string): string => part.replace(/[%/?#]/g, encodeURIComponent);
  return template.map(({ parts, spans }) => parts.map(encode).join(spans ? '{+}' : '{}')).join('/');
}

/** The more of a template is literal, the higher its score. */
export function scoreOf(template: Template): number {
  return template.reduce((score, segment) => score + scoreOfSegment(segment), 0);
}

function scoreOfSegment({ parts, spans }: Segment): number {
  if (parts.length === 1) return 6;
  return (parts.some(Boolean) ? 2 : 0) - (spans ? 1 : 0);
}

/** False only if no URL can match both. */
export function mayOverlap(a: Template, b: Template): boolean {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const [one, other] = [a[index]!, b[index]!];
    if (one.spans || other.spans) return true;
    if (one.parts.length === 1 && !matchesStep(other.parts, one.parts[0]!)) return false;
    if (other.parts.length === 1 && !matchesStep(one.parts, other.parts[0]!)) return false;
  }
  return a.length === b.length;
}

/** The segments of a URL's path. The host is left out, since it differs between environments. */
export function segmentsOf(url: string): string[] {
  const path = /^(?:(?:[^/?#]+:)?\/\/[^/?#]*)?([^?#]*)/.exec(url)![1]!;
  return path
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
    .map(decode);
}
