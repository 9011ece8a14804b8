// The HTML parser takes text from between a table's rows, and puts it before the table. A pair of tags round some
// rows then arrives with nothing in it, and no trace is left of which rows were meant.
import type { Catalog } from '../shortcode/catalog.js';
import type { Found } from '../shortcode/grammar/found.js';
import type { PagePassage } from './page-passage.js';

const NO_CONTENT = /^(?:\s|<\/?(?:p|br)>|\[[^[\]]*\])*$/;

const isBlank = (node: Node) =>
  node instanceof Element ? node.matches('br,p:empty') : !(node instanceof Text && node.data.trim());

function isBeforeTable(node: Node): boolean {
  let next = node.nextSibling;
  while (next && isBlank(next)) next = next.nextSibling;
  if (next) return next instanceof HTMLTableElement;
  return node.parentNode instanceof HTMLParagraphElement && isBeforeTable(node.parentNode);
}

/** What to tell the owner if `found` looks like such a pair. */
export function warningOfMovedTags(
  passage: PagePassage,
  found: Found,
  { specOf }: Catalog,
): string | undefined {
  if (found.kind !== 'call' || !found.content || !isBeforeTable(passage.nodeUntil(found.end))) return;
  const { name, attrs, content } = found;
  // A player or a button is whole without any content.
  const hasAddress = Object.keys(attrs).some((attribute) => specOf(name)?.attrs?.[attribute]?.type === 'url');
  if (hasAddress || !NO_CONTENT.test(passage.html(content.start, content.end))) return;
  return (
    `[${name}]…[/${name}] is empty, and stands just before a table. If it was typed round some rows, the browser ` +
    'has moved it out of the table. Put it inside one cell, or round the whole table.'
  );
}
