import { decodeEntities } from '../../markup/entities.js';
import { replaceEach } from '../../markup/text-builder.js';

/** Spelled as WordPress spells them. */
export const MARKUP_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#039;'],
]);

// eslint-disable-next-line no-control-regex -- these are what it removes
const CONTROLS = /[\0-\x08\v\f\x0e-\x1f]+/g;
const SPECIAL = /[<>"']|&(?:#\d+;|#x[\da-f]+;|[a-z\d]+;)?/gi;
/** `decodeEntities` reads these beside HTML 4's. */
const LATER_ENTITIES = ['&apos;', '&colon;', '&NewLine;', '&Tab;'];

export const withoutControls = (text: string): string => replaceEach(text, CONTROLS, () => '');

/**
 * Escapes text for a quoted attribute and keeps the entities that WordPress keeps: numeric and HTML 4 ones.
 * `decodeEntities` reads them all, so a browser sees no other value than the one that was checked.
 */
export function escapeAttribute(text: string): string {
  return replaceEach(
    withoutControls(text),
    SPECIAL,
    (special) => MARKUP_ENTITIES.get(special) ?? keptEntity(special) ?? asText(special),
  );
}

/** WordPress puts the `x` in lower case even where it refuses a number, if that has one to six digits. */
function asText(entity: string): string {
  return `&amp;${entity.slice(1).replace(/^#x(?=0*[1-9a-f][\da-f]{0,5};)/i, '#x')}`;
}

function keptEntity(entity: string): string | undefined {
  if (entity[1] !== '#') return isInHtml4(entity) ? entity : undefined;

  const isHex = entity[2] === 'x' || entity[2] === 'X';
  const digits = entity.slice(isHex ? 3 : 2, -1).replace(/^0+/, '');
  if (!isXmlCharacter(parseInt(digits, isHex ? 16 : 10))) return undefined;
  return isHex ? `&#x${digits};` : `&#${digits.padStart(3, '0')};`;
}

function isInHtml4(entity: string): boolean {
  return decodeEntities(entity) !== entity && !LATER_ENTITIES.includes(entity);
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}
