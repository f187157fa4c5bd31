// UTF-8 as the web reads it: no other encoding is guessed, and an invalid byte is no error.

const REPLACEMENT = '\uFFFD';

/** An invalid byte is preserved as the lone surrogate this far above it, which no valid bytes give. */
const PRESERVED_OFFSET = 0xdc00;
const PRESERVED_BYTES = /([\udc80-\udcff]+)/u;

/** An invalid byte becomes U+FFFD, or is preserved so that `encodeUtf8` gives it back. */
export type InvalidBytes = 'replace' | 'preserve';

export function decodeUtf8(bytes: Uint8Array, invalidBytes: InvalidBytes): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const mayLoseBytes = invalidBytes === 'preserve' && text.includes(REPLACEMENT);
  return mayLoseBytes ? withInvalidBytes(text, bytes) : text;
}

/** UTF-8, but with each byte that `decodeUtf8` preserved as it was. */
export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  if (!PRESERVED_BYTES.test(text)) return encoder.encode(text);
  const toByte = (char: string): number => char.charCodeAt(0) - PRESERVED_OFFSET;
  return joinBytes(
    text
      .split(PRESERVED_BYTES)
      .map((part, index) => (index % 2 ? Uint8Array.from(part, toByte) : encoder.encode(part))),
  );
}

/** A decoder never swallows an ASCII byte, so the runs of other bytes and characters pair off. */
function withInvalidBytes(text: string, bytes: Uint8Array): string {
  let end = 0;
  return text.replace(/[\x80-\uffff]+/g, (run) => {
    while (bytes[end]! < 0x80) end++;
    let preserved = '';
    while (bytes[end]! >= 0x80) preserved += String.fromCharCode(PRESERVED_OFFSET + bytes[end++]!);
    return run.includes(REPLACEMENT) ? preserved : run;
  });
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
