// Keeps raw tags from being painted while they cannot be expanded yet. Each veil lifts by itself.
import type { Found, Span } from '../shortcode/grammar/found.js';
import type { Vocabulary } from '../shortcode/grammar/scan.js';
import { CODE } from './off-limits.js';
import { PagePassage } from './page-passage.js';

const LOADING_MS = 3000;
const WAITING_MS = 1500;
/** The start of a tag. At the end of the text, the rest of its name may be yet to come. */
const TAG_START = /\[\/?([^\s/<[\]=]*)(<*$)?/g;

const veiled = new WeakMap<Element, Map<Element, Animation>>();

/** Hides the elements of a scope that directly hold a tag. An animation does it without a write to the DOM. */
export function veilScope(scope: Element, { specOf }: Vocabulary): void {
  const veils = veiled.get(scope) ?? new Map<Element, Animation>();
  veiled.set(scope, veils);
  const passage = new PagePassage(scope);
  for (const { 1: name, 2: atEnd, index } of passage.text.matchAll(TAG_START)) {
    const node = passage.nodeFrom(index);
    const element = node.parentElement!;
    if (!(node instanceof Text) || veils.has(element) || element.closest(CODE)) continue;
    if (specOf(name!.toLowerCase()) || (atEnd !== undefined && !node.nextSibling && !element.nextSibling)) {
      veils.set(element, element.animate({ visibility: ['hidden', 'hidden'], opacity: [0, 0] }, LOADING_MS));
    }
  }
}

export function unveilScope(scope: Element): void {
  for (const animation of veiled.get(scope)?.values() ?? []) animation.cancel();
  veiled.delete(scope);
}

function tagsOf(found: Found): Span[] {
  if (found.kind !== 'call') return [];
  const { start, end, content, inner } = found;
  return content
    ? [{ start, end: content.start }, ...inner.flatMap(tagsOf), { start: content.end, end }]
    : [found];
}

/** Blanks the tags of a call whose handler is still at work at the next paint. Returns what restores them. */
export function veilCall(passage: PagePassage, found: Found): () => void {
  const texts = new Map<Text, string>();
  let timer: number | undefined;
  const frame = requestAnimationFrame(() => {
    for (const node of tagsOf(found).flatMap((tag) => [...passage.nodesIn(tag)])) {
      if (!(node instanceof Text)) continue;
      texts.set(node, node.data);
      node.data = '';
    }
    timer = setTimeout(restore, WAITING_MS);
  });
  function restore(): void {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    for (const [node, text] of texts) node.data = text;
    texts.clear();
  }
  return restore;
}
