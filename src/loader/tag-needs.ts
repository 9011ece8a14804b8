// Which parts the tags in an element need.
import { SIGNATURE } from '../dom/marks.js';
import { namesIn, sightings } from '../page/sightings.js';
import { named, tagParts, type Part } from './manifest.js';
import { loadFor } from './modules.js';
import { prefix, scripts } from './scripts.js';

/** The site's own tags: the part that runs each, and the texts that it may lead to. One that it removed has neither. */
export const ownTags = new Map<string, [part?: Part, ...texts: (() => string)[]]>();

const MAY_BE_AN_ORPHAN = /\[(?:\/|[^[\]=]*=)/;
const ATTRIBUTE = / ([^\s=]+)="([^"]*)"/g;

export function partsOfTag(name: string, seen = new Set<string>()): Part[] {
  if (seen.has(name)) return [];
  seen.add(name);
  const start = prefix().toLowerCase();
  const [part, ...texts] = ownTags.get(name) ?? [
    name.startsWith(start) && tagParts.get(name.slice(start.length)),
  ];
  const used = texts.flatMap((text) => namesIn(text()));
  return part ? [part, ...used.flatMap((each) => partsOfTag(each, seen))] : [];
}

export const isTag = (name: string): boolean => partsOfTag(name).length > 0;

/** Fetches what the tags in `element` need, also those in attributes, and those that wrote a copy of some output. */
export function loadForTags(element: Element): Promise<unknown> | undefined {
  const names = [...sightings(element)].flatMap(([, its]) => its);
  for (const [, attribute, value] of element.outerHTML.matchAll(ATTRIBUTE))
    names.push(...(attribute === SIGNATURE ? value!.toLowerCase().split(' ') : namesIn(value!)));
  const seen = new Set<string>();
  const parts = names.flatMap((name) => partsOfTag(name, seen));
  const takesOrphans = scripts.some((script) => script.matches('[data-orphans]:not([data-orphans=keep i])'));
  if (takesOrphans && MAY_BE_AN_ORPHAN.test(element.textContent)) parts.push(named('expander'));
  return loadFor(element, parts);
}
