// Answers "why does it show as plain text?" in the console.
import type { Catalog } from '../shortcode/catalog.js';
import { scan } from '../shortcode/grammar/scan.js';
import { nearest } from '../shortcode/nearest.js';
import { claimOn } from '../dom/claims.js';
import { CODE, COMMENTS, FIELDS, isWithin, SWITCHED_OFF, UNSHOWN } from './off-limits.js';
import { PagePassage } from './page-passage.js';

const BRACKET = /\[(\/?)([^\s/[\]=]+)/g;
const ADD_A_SCOPE = 'Name an element round it on the script tag, as in data-shortcodes=".entry-content".';

const explained = new WeakSet<Node>();

/** Says what to add if the page has a registered tag. Gives whether it did. */
export function hintAtScopes({ specOf }: Catalog): boolean {
  if (!document.body?.textContent.includes('[')) return false;
  const call = scan(new PagePassage(document.body), { specOf }).find((found) => found.kind === 'call');
  if (call)
    console.info(
      `Sidecode: [${call.name}] is on this page, but no scope is, so it stays text. ${ADD_A_SCOPE}`,
    );
  return !!call;
}

function reasonFor(
  node: Text,
  name: string,
  isCloser: boolean,
  catalog: Catalog,
  isInScope: boolean,
): string {
  const element = node.parentElement!;
  const claimed = claimOn(node)?.reason;
  if (element.closest(COMMENTS)) return 'it is in a visitor’s comment, and those are never expanded.';
  if (element.closest(CODE)) return 'it is in code. Take it out of the <code> or <pre> element to expand it.';
  if (element.closest(FIELDS)) return 'it is in a form field or an editable region.';
  if (element.closest(SWITCHED_OFF)) return 'it is inside data-shortcodes="off". Remove that to expand it.';
  if (claimed === 'escaped') return 'it is escaped. Use single brackets to expand it.';
  if (claimed) return 'it failed, or is in a shortcode that did. See the error above.';
  if (!catalog.specOf(name)) {
    const near = nearest(name, catalog.entries.keys());
    return `it is unknown${near ? `; the nearest name is [${near}]` : ''}. Register it with Sidecode.add or a <template data-shortcode>.`;
  }
  if (!isInScope) return `it is outside every scope. ${ADD_A_SCOPE}`;
  return isCloser
    ? 'no opening tag comes before it in its scope.'
    : 'its tag has no end. Look for a missing ] or quote.';
}

/** Lists each bracket that stayed text and has not been listed yet, with the reason. */
export function explainBrackets(catalog: Catalog, isInScope: (node: Node) => boolean): void {
  for (const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const node = walker.currentNode as Text;
    if (
      !node.data.includes('[') ||
      explained.has(node) ||
      isWithin(node, UNSHOWN) ||
      claimOn(node)?.reason === 'waiting'
    )
      continue;
    explained.add(node);
    for (const [, slash, name = ''] of node.data.matchAll(BRACKET)) {
      const reason = reasonFor(node, name.toLowerCase(), !!slash, catalog, isInScope(node));
      console.info(`Sidecode: [${slash}${name}] stays text: ${reason}`, node.parentElement);
    }
  }
}
