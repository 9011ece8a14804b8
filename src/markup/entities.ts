import { CODE_POINTS } from './entity-names.js';
import { replaceEach } from './text-builder.js';

const ENTITY = /&(?:#(\d+|[xX][\da-fA-F]+);?|(\w+);)/g;

// Browsers read the code points 128 to 159 as Windows-1252, which old posts rely on.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characterOf(code: number): string {
  const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? (WINDOWS_1252[code - 128] ?? String.fromCodePoint(code)) : '\ufffd';
}

/** Decodes numeric and HTML 4 entities, once, and leaves any other as it is. `map` sees each decoded character. */
export function decodeEntities(html: string, map?: (character: string) => string): string {
  if (!html.includes('&')) return html;
  return replaceEach(html, ENTITY, (entity, digits, name) => {
    const code = name ? CODE_POINTS.get(name) : Number(`0${digits}`);
    if (code === undefined) return entity;
    return map ? map(characterOf(code)) : characterOf(code);
  });
}
