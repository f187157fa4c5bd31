/** The name under which a route holds what it compiled for a Content-Type. */
export function mediaTypeOf(contentType: unknown = 'application/json'): string {
  return `${contentType}`.split(';', 1)[0]!.trim().toLowerCase();
}
