import { catalogOf } from '../shortcode/shortcodes.js';
import type { Pack } from '../shortcode/spec.js';
import { tagParts } from './manifest.js';
import { isMissing, shortcodes } from './parts/expander.js';
import { isWanted } from './parts/packs.js';
import { prefix } from './scripts.js';

/** Registers some tags of a pack, apart from those that the site has its own for. */
export function fillPack(pack: Pack): void {
  const { entries } = catalogOf(shortcodes);
  // A name that waited for a pack may belong to one of its prefixes. One that still waits is held again.
  for (const name of [...entries.keys()])
    if (isMissing(name) && !tagParts.has(name.slice(prefix().length))) entries.delete(name);
  const isFree = (tag: string) => isWanted(tag) && !entries.has(tag);
  shortcodes.use(Object.fromEntries(Object.entries(pack).filter(([tag]) => isFree(tag.toLowerCase()))));
}
