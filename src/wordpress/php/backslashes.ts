import { MARKUP_ENTITIES } from './escape-attribute.js';

const BACKSLASH = 0x5c;
const CONTROLS = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }));
const NUMBER = /^(?:x[\da-fA-F]{1,2}|[0-7]{1,3})/;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * Reads a value's C escapes: `\n`, `\x41`, `\101`. A backslash before any other character is dropped.
 * Numbers are bytes of UTF-8, as everything is in PHP, so `\xc3\xa9` is one letter.
 */
export function readBackslashes(value: string): string {
  if (!value.includes('\\')) return value;
  const input = encoder.encode(value);
  // The most that an escape grows is from `\42` to `&quot;`.
  const output = new Uint8Array(input.length * 2);
  let written = 0;

  for (let at = 0; at < input.length;) {
    const byte = input[at++]!;
    if (byte !== BACKSLASH || at === input.length) {
      output[written++] = byte;
      continue;
    }
    const { bytes, length } = readEscape(
      String.fromCharCode(input[at]!, input[at + 1] ?? 0, input[at + 2] ?? 0),
    );
    for (const meant of bytes) output[written++] = meant;
    at += length;
  }
  return decoder.decode(output.subarray(0, written));
}

/** What the three bytes behind a backslash mean, and how many of them belong to the escape. */
function readEscape(ahead: string): { bytes: Iterable<number>; length: number } {
  const [number] = NUMBER.exec(ahead) ?? [];
  if (!number) return { bytes: [CONTROLS.get(ahead.charAt(0)) ?? ahead.charCodeAt(0)], length: 1 };

  const byte = (number.startsWith('x') ? parseInt(number.slice(1), 16) : parseInt(number, 8)) % 256;
  // Markup spelled as a number has passed WordPress's HTML filter unseen, so it stays text.
  const entity = MARKUP_ENTITIES.get(String.fromCharCode(byte));
  return { bytes: entity ? encoder.encode(entity) : [byte], length: number.length };
}
