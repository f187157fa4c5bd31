// The error for an object that was given in place of text. As in `JSON.parse` it has been made a
// string by then, perhaps by the caller.

/** `Blob` for the text `[object Blob]`. */
export function kindOfObject(text: string): string | undefined {
  return /^\[object (\w{1,40})]/.exec(text)?.[1];
}

export function notText(kind: string): string {
  return `Expected JSON text or bytes, found [object ${kind}]: ${remedyFor(kind)}`;
}

function remedyFor(kind: string): string {
  if (kind === 'Promise') return 'await it first';
  if (/^(Blob|File|Re(sponse|quest))$/.test(kind)) return 'await its text() first';
  if (/Stream|Generator/.test(kind)) return 'read it with parseStream';
  return 'it may be parsed already; stringify makes text of a value';
}
