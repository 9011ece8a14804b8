/** An SVG picture in a page may hold RDF about itself, which is no feed. */
const SKIPPED_OR_ROOT = /<!--[^]*?(?:-->|$)|<svg\b[^]*?(?:<\/svg>|$)|<((?:\w{1,9}:)?(?:rss|rdf|feed))[\s>]/gi;

/** The first tag of RSS or Atom, with its name as group 1. */
export function feedRootIn(text: string): RegExpExecArray | undefined {
  for (const found of text.matchAll(SKIPPED_OR_ROOT)) if (found[1]) return found;
}
