import { decodeEntities } from '../../markup/entities.js';
import { escapeHtml } from '../../markup/escape.js';
import type { ParseMarkup } from '../feed.js';

const CDATA_OR_AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?:#?\w+;)?/g;
const DECLARATION = /<!ENTITY\s+(\w+)\s+(["'])([^"'<]{0,200})\2/g;
/** With the length above, it bounds how much a feed's own entities can add. */
const MAX_DECLARED_USES = 50_000;

/**
 * `markup` with no entities but XML's five. HTML's, and those that `prolog` declares, become their characters.
 * Any other ampersand, as in `R&D`, is text.
 */
export function withEntitiesRead(markup: string, parse: ParseMarkup, prolog = ''): string {
  // The browser knows all 2,000 of HTML's names. None of them stands for a space.
  const names = [...new Set(markup.match(/&\w+;/g))];
  const characters = parse(`<body>${names.join(' ')}`, 'text/html').body.textContent.split(' ');
  const known = new Map(names.map((name, index) => [name, characters[index]]));
  const declared = new Map([...prolog.matchAll(DECLARATION)].map(([, name, , text]) => [`&${name};`, text!]));
  let uses = 0;
  return markup.replace(CDATA_OR_AMPERSAND, (found) => {
    if (found[0] === '<') return found;
    const own = declared.get(found);
    return escapeHtml(
      own && uses++ < MAX_DECLARED_USES ? decodeEntities(own) : (known.get(found) ?? decodeEntities(found)),
    );
  });
}
