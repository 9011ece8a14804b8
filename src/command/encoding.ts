// Reads a file's text so that writing it back gives the same bytes, whatever they were.
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeEntities } from '../markup/index.js';

export interface Decoded {
  readonly text: string;
  /** The bytes of an edited copy of the text, in the encoding that it came in. */
  readonly encode: (text: string) => Buffer;
}

export interface Encoding {
  /** The bytes in a unit. */
  readonly width: 1 | 2;
  /** One character for each unit, so that an offset in the string is one in the file. ASCII reads as itself. */
  readonly unitsOf: (bytes: Buffer) => string;
  readonly decode: (units: string) => Decoded;
}

const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/;
const NOT_ASCII = new RegExp(`${UTF8_CHARACTER.source}|[\x80-\xff]`, 'g');
/** A byte that is no part of a character stands as a lone surrogate, which no text has. */
const STRAY_BYTES = 0xdc00;

const bytesOf = (units: string) => Buffer.from(units, 'latin1');

const asUtf8 = (bytes: Buffer): Decoded => ({ text: bytes.toString(), encode: (text) => Buffer.from(text) });

const asDamagedUtf8 = (units: string): Decoded => ({
  text: units.replace(NOT_ASCII, (found) =>
    found[1] ? bytesOf(found).toString() : String.fromCharCode(STRAY_BYTES + found.charCodeAt(0)),
  ),
  encode: (text) =>
    bytesOf(
      text.replace(/\P{ASCII}/gu, (character) =>
        character.length === 1 && character >= '\udc80' && character <= '\udcff'
          ? String.fromCharCode(character.charCodeAt(0) - STRAY_BYTES)
          : Buffer.from(character).toString('latin1'),
      ),
    ),
});

/** The upper half of Windows-1252. Each byte has a character of its own, so any other old encoding survives it too. */
const UPPER_HALF = Array.from({ length: 128 }, (_, index) => decodeEntities(`&#${128 + index};`)).join('');

const asWindows1252 = (units: string): Decoded => ({
  text: units.replace(/[\x80-\x9f]/g, (unit) => UPPER_HALF[unit.charCodeAt(0) - 128]!),
  encode: (text) =>
    bytesOf(
      text.replace(/\P{ASCII}/gu, (character) => {
        const index = UPPER_HALF.indexOf(character);
        return index < 0 ? `&#${character.codePointAt(0)};` : String.fromCharCode(128 + index);
      }),
    ),
});

function singleBytes(isDeclaredOld: boolean): Encoding {
  return {
    width: 1,
    unitsOf: (bytes) => bytes.toString('latin1'),
    decode(units) {
      const bytes = bytesOf(units);
      // WordPress writes UTF-8 whatever the site's settings make it declare.
      if (isUtf8(bytes)) return isDeclaredOld && isAscii(bytes) ? asWindows1252(units) : asUtf8(bytes);
      return !isDeclaredOld && UTF8_CHARACTER.test(units) ? asDamagedUtf8(units) : asWindows1252(units);
    },
  };
}

function utf16(isBigEndian: boolean): Encoding {
  const inOrder = (bytes: Buffer) => (isBigEndian ? Buffer.from(bytes).swap16() : bytes);
  return {
    width: 2,
    unitsOf: (bytes) => inOrder(bytes.subarray(0, bytes.length & ~1)).toString('utf16le'),
    decode: (text) => ({ text, encode: (edited) => inOrder(Buffer.from(edited, 'utf16le')) }),
  };
}

/** Goes by a file's first bytes. */
export function encodingOf(head: Buffer): Encoding {
  const start = head.toString('latin1', 0, 1024);
  if (/^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return utf16(false);
  if (/^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return utf16(true);
  return singleBytes(
    /(?:<\?xml|<meta)[^>]*(?:encoding|charset)=["']?(?:iso|windows|latin|cp|koi)/i.test(start),
  );
}
