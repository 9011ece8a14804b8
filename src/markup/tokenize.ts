import { BLOCK, FORMATTING, LITERAL, RAW_TEXT, VOID } from './elements.js';
import type { Passage, Token } from './passage.js';
import { nameEnd, tagEnd } from './tags.js';

/** How many ancestors a search looks at, so that deep nesting cannot make the time quadratic. */
const REACH = 32;
const CLOSED_BY_SIBLING = /^(?:li|d[dt]|t[dhr])$/;
const COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?/][^>]*>?/y;

const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

/** The nearest of `element` and its ancestors that does more than style its text. */
export function beyondFormatting(element: Token | undefined): Token | undefined {
  for (let steps = REACH; steps-- && element && FORMATTING.has(element.name);) element = element.parent;
  return element;
}

function named(name: string, element: Token | undefined): Token | undefined {
  for (let steps = REACH; steps-- && element; element = element.parent)
    if (element.name === name) return element;
  return undefined;
}

function endOfMatch(pattern: RegExp, html: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(html) ? pattern.lastIndex : html.length;
}

/**
 * Reads HTML in linear time. An element that its author left open gets a closing token of no length, and a
 * tag that the text cuts off is a `whole` named `?`.
 *
 * @param isText Whether the `<` at an offset is text, though a browser would start a tag there.
 */
export function tokenize(html: string, isText?: (html: string, offset: number) => boolean): Passage {
  const tokens: Token[] = [];
  let parent: Token | undefined;
  let covered = 0;

  function add(kind: Token['kind'], end: number, name = ''): Token {
    const literal = !!parent?.literal || (kind === 'open' && LITERAL.has(name));
    const token = { kind, start: covered, end, name, parent, depth: (parent?.depth ?? 0) + 1, literal };
    tokens.push(token);
    covered = end;
    return token;
  }

  function addText(end: number): void {
    if (end > covered) add('text', end);
  }

  function close(element: Token, end = covered): void {
    for (; parent !== element.parent; parent = parent!.parent) {
      add('close', parent === element ? end : covered, parent!.name);
    }
  }

  function open(name: string, end: number): void {
    const block = BLOCK.has(name) && beyondFormatting(parent);
    if (block && (block.name === 'p' || (block.name === name && CLOSED_BY_SIBLING.test(name)))) close(block);
    // Of elements that can have content, only those of SVG and MathML close themselves.
    if (
      VOID.has(name) ||
      (html[end - 2] === '/' && !RAW_TEXT.has(name) && (named('svg', parent) ?? named('math', parent)))
    ) {
      add('whole', end, name);
    } else parent = add('open', end, name);
  }

  /** Reads what starts with the `<` at `start`, and gives the offset to go on from. */
  function read(start: number): number {
    const isClosing = html[start + 1] === '/';
    const nameStart = start + (isClosing ? 2 : 1);
    // Most closing tags close the current element, which spares reading a name.
    if (
      isClosing &&
      parent &&
      html[nameStart + parent.name.length] === '>' &&
      html.startsWith(parent.name, nameStart)
    ) {
      addText(start);
      close(parent, nameStart + parent.name.length + 1);
      return covered;
    }
    if (!isLetter(html.charCodeAt(nameStart))) {
      if (!'!?/'.includes(html[start + 1] ?? ' ')) return start + 1;
      addText(start);
      return add('whole', endOfMatch(COMMENT, html, start), '!').end;
    }
    if (html[nameStart + 1] !== '>' && isText?.(html, start)) return start + 1;

    addText(start);
    const afterName = nameEnd(html, nameStart);
    const name = html.slice(nameStart, afterName).toLowerCase();
    const end = tagEnd(html, afterName);
    if (!end) return add('whole', html.length, '?').end;
    if (isClosing) {
      const element = named(name, parent);
      if (element) close(element, end);
      else add('whole', end, `/${name}`);
      return end;
    }
    open(name, end);
    return RAW_TEXT.has(name)
      ? endOfMatch(new RegExp(`(?=</${name}[\\t\\n\\f\\r />])`, 'gi'), html, end)
      : end;
  }

  for (let at = html.indexOf('<'); at >= 0;) at = html.indexOf('<', read(at));
  addText(html.length);
  while (parent) close(parent);

  return { text: html, tokens, encoded: true, html: (from, to) => html.slice(from, to) };
}
