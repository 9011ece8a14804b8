// Applies edits to text. page/split.ts follows the same rules for paragraphs and breaks in live DOM.
import { FORMATTING, STRUCTURE } from '../../markup/elements.js';
import { addPiece, type DomNode } from '../../markup/output.js';
import { indexAt, parentAt, type Passage, type Token } from '../../markup/passage.js';
import { rewriteAttributes, withValue } from '../../markup/tags.js';
import { beyondFormatting } from '../../markup/tokenize.js';
import { checkOutput } from '../limits.js';
import { isPlacement, type AttributeEdit, type Placement, type Rendered, type Replacement } from './edits.js';

type Element = Token | undefined;

const BLANK = /^\s*(?:&(?:nbsp|#160);\s*)*$/;

/** Output that shows nothing by itself. It is held back, since it goes if its paragraph turns out empty. */
interface Held {
  readonly kind: 'space' | 'break' | 'open' | 'close';
  html: string;
  readonly element?: Token;
}

/** May give a node to write instead of a placement. */
type StandIn = (placement: Placement) => DomNode | undefined;

/** What the writers of one output share. */
interface Sink {
  readonly pieces: (string | DomNode)[];
  length: number;
  /** Elements of which one half has been written, with the id. */
  readonly halved: Set<Token>;
  /** Opening tags whose attributes had calls. */
  readonly rewritten: Map<Token, string>;
  readonly standIn?: StandIn;
}

function commonParent(one: Element, other: Element): Element {
  while (one !== other) {
    if ((one?.depth ?? 0) > (other?.depth ?? 0)) one = one!.parent;
    else other = other!.parent;
  }
  return one;
}

/** The element that holds two tags. Between cells or items there is no room for output, so their table splits. */
function holderOf(left: Element, right: Element): Element {
  let holder = commonParent(left, right);
  if (left !== right) while (holder && STRUCTURE.has(holder.name)) holder = holder.parent;
  return holder;
}

function emit(sink: Sink, piece: string | DomNode): void {
  if (typeof piece === 'string') checkOutput((sink.length += piece.length));
  addPiece(sink.pieces, piece);
}

class Writer {
  readonly #sink: Sink;
  readonly #passage: Passage;
  /** The element that the placement is in. Only those inside it are opened and closed here. */
  #floor: Element;
  #held: Held[] = [];
  #dropsBreaks = false;
  /** Elements that go if nothing is left in them. */
  readonly #expendable = new Set<Element>();

  constructor(sink: Sink, passage: Passage) {
    this.#sink = sink;
    this.#passage = passage;
  }

  write({ start, end, edits }: Placement): void {
    const endsAtTag = end < this.#passage.text.length;
    const before = start > 0 ? this.#passage.tokens[indexAt(this.#passage, start - 1)] : undefined;
    const first = (before?.kind === 'close' ? before.parent : before)?.parent;
    const last = endsAtTag ? parentAt(this.#passage, end) : undefined;
    this.#floor = holderOf(first, last);
    this.#reopen(first, this.#floor);
    this.#dropsBreaks = start > 0;
    let copied = start;
    for (const edit of edits) {
      if (edit.kind === 'keep') continue;
      this.#copy(copied, edit.start);
      if (edit.kind === 'replace') this.#replace(edit);
      else this.#rewrite(edit);
      copied = edit.end;
    }
    this.#copy(copied, end);
    this.#close(last, this.#floor);
    if (endsAtTag) this.#dropHeldBreaks();
    this.#commit('');
  }

  #replace({ start, end, output, isBlock, trims }: Replacement): void {
    const left = parentAt(this.#passage, start);
    const right = parentAt(this.#passage, end - 1);
    let host = holderOf(left, right);
    const floorDepth = this.#floor?.depth ?? 0;
    if ((host?.depth ?? 0) < floorDepth) host = this.#floor;
    const around = beyondFormatting(host);
    const paragraph = around?.name === 'p' && around.depth > floorDepth ? around : undefined;
    if (isBlock && paragraph) host = paragraph.parent;

    this.#close(left, host);
    if (isBlock || trims === 'before') this.#dropHeldBreaks();
    if (output.length) {
      this.#commit('');
      writeTo(this.#sink, output);
    } else if (paragraph) this.#expendable.add(paragraph);
    this.#reopen(right, host);
    this.#dropsBreaks ||= isBlock || trims === 'after' || right !== host;
  }

  #rewrite({ token, values }: AttributeEdit): void {
    const html = rewriteAttributes(this.#passage.html(token.start, token.end), (attribute) => {
      const value = values.get(attribute.name);
      return value === undefined ? value : withValue(attribute, value);
    });
    this.#sink.rewritten.set(token, html);
    this.#token(token, html);
  }

  /** Copies the text between two edits. Only at its two ends can anything be dropped. */
  #copy(from: number, to: number): void {
    const passage = this.#passage;
    const { tokens } = passage;
    const htmlOf = ({ start, end }: Token) => passage.html(Math.max(start, from), Math.min(end, to));
    for (let index = from && indexAt(passage, from - 1), token; (token = tokens[index]); index++) {
      if (token.start >= to && token.end > to) break;
      if (token.start < from && token.end <= from) continue;
      const html = htmlOf(token);
      if (token.kind !== 'text' || BLANK.test(html)) {
        this.#token(token, html);
        continue;
      }
      let last = token.end < to ? indexAt(passage, to - 1) : index;
      while (last > index && (tokens[last]!.kind !== 'text' || BLANK.test(htmlOf(tokens[last]!)))) last--;
      this.#commit(
        last > index ? passage.html(Math.max(token.start, from), Math.min(tokens[last]!.end, to)) : html,
      );
      index = last;
    }
  }

  /** Takes one tag, or some white space. */
  #token(token: Token, html: string): void {
    const { kind, name, parent } = token;
    if (kind === 'text' || name === '!') this.#holdSpace(html);
    else if (name === 'br') {
      if (!this.#dropsBreaks) this.#held.push({ kind: 'break', html });
    } else if (kind === 'open') {
      this.#held.push({ kind, html, element: token });
      this.#dropsBreaks = false;
    } else if (kind !== 'close') this.#commit(html);
    else if (this.#expendable.has(parent) && this.#dropIfEmpty(parent)) return;
    else if (FORMATTING.has(name) && this.#held.at(-1)?.element === parent) this.#held.push({ kind, html });
    else this.#commit(html);
  }

  #holdSpace(html: string): void {
    const last = this.#held.at(-1);
    if (last?.kind === 'space') last.html += html;
    else if (html) this.#held.push({ kind: 'space', html });
  }

  #commit(html: string): void {
    if (this.#held.length) {
      for (const held of this.#held) emit(this.#sink, held.html);
      this.#held = [];
    }
    emit(this.#sink, html);
    this.#dropsBreaks = false;
  }

  #dropHeldBreaks(): void {
    let space = '';
    for (
      let last;
      (last = this.#held.at(-1)) && (last.kind === 'space' || last.kind === 'break');
      this.#held.pop()
    ) {
      if (last.kind === 'space') space = last.html + space;
    }
    this.#holdSpace(space);
  }

  #dropIfEmpty(element: Element): boolean {
    const index = this.#held.findLastIndex((held) => held.element === element);
    if (index >= 0) this.#held.length = index;
    return index >= 0;
  }

  /** Ends the first half of `element` and of each of its ancestors inside `host`. */
  #close(element: Element, host: Element): void {
    for (; element && element !== host; element = element.parent) {
      if (this.#dropIfEmpty(element)) continue;
      this.#dropHeldBreaks();
      this.#commit(`</${element.name}>`);
      this.#sink.halved.add(element);
    }
  }

  /** Starts their second halves. */
  #reopen(element: Element, host: Element): void {
    const halves: Held[] = [];
    for (; element && element !== host; element = element.parent) {
      let html = this.#sink.rewritten.get(element) ?? this.#passage.html(element.start, element.end);
      if (this.#sink.halved.has(element))
        html = rewriteAttributes(html, ({ name }) => (name === 'id' ? '' : undefined));
      halves.push({ kind: 'open', html, element });
      this.#expendable.add(element);
    }
    while (halves.length) this.#held.push(halves.pop()!);
  }
}

/** Most content is a few words, with no paragraph or break to look after. */
function isOnlyText({ passage, start, end, edits }: Placement): boolean {
  const token = passage.tokens[indexAt(passage, start - 1)];
  return !edits.length && token?.kind === 'text' && token.end > end;
}

function writeTo(sink: Sink, output: readonly Rendered[]): void {
  for (const piece of output) {
    const written = isPlacement(piece) ? (sink.standIn?.(piece) ?? piece) : piece;
    if (!isPlacement(written)) emit(sink, written);
    else if (isOnlyText(written)) emit(sink, written.passage.html(written.start, written.end));
    else new Writer(sink, written.passage).write(written);
  }
}

/** `output` as HTML, with any DOM nodes between its strings. */
export function write(output: readonly Rendered[], standIn?: StandIn): (string | DomNode)[] {
  const sink: Sink = { pieces: [], length: 0, halved: new Set(), rewritten: new Map(), standIn };
  writeTo(sink, output);
  return sink.pieces;
}

/** `output` as HTML. A DOM node gives nothing. */
export const writeHtml = (output: readonly Rendered[]): string =>
  write(output).reduce<string>((html, piece) => (typeof piece === 'string' ? html + piece : html), '');
