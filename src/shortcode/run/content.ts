// What a handler gets as `content`.
import { escapeHtml } from '../../markup/escape.js';
import { htmlOfPiece, PLACE, piecesOf, plainText, SafeMarkup, type Output } from '../../markup/output.js';
import { indexAt, type Passage, type Token } from '../../markup/passage.js';
import { readText, trimLines } from '../../markup/read-text.js';
import { TRUST, type Trust } from '../../markup/trust.js';
import { readAttrs } from '../attr-types.js';
import type { Found, FoundCall, Span } from '../grammar/found.js';
import { passageOf, scan } from '../grammar/scan.js';
import { slotIndex } from '../grammar/slots.js';
import type { Content, InnerCall, RawAttrs } from '../spec.js';
import { undoTypography } from '../typography.js';
import { Authorship, trustInSpan } from './authorship.js';
import type { Frame, Origin, Place, Placer } from './context.js';
import { writeHtml } from './write.js';

/** Lets a template loop over calls whose tag nobody registered. */
export const CALLS_OF = Symbol.for('sidecode.callsOf');

/** A part of a passage, with what a scan found in it. */
export class TypedContent implements Content {
  readonly #origin: Origin;
  readonly #span: Span;
  readonly #found: readonly Found[];
  #calls: InnerCall[] | undefined;

  constructor(origin: Origin, span: Span, found: readonly Found[]) {
    this.#origin = origin;
    this.#span = span;
    this.#found = found;
  }

  /** Content that was not typed between two tags, such as an alias's default. */
  static of(html: string, origin: Omit<Origin, 'passage'>): TypedContent {
    const passage = passageOf(html);
    return new TypedContent(
      { ...origin, passage },
      { start: 0, end: html.length },
      scan(passage, origin.vocabulary),
    );
  }

  get text(): string {
    return trimLines(readText(this.#origin.passage, this.#span.start, this.#span.end));
  }

  get markup(): string {
    const { start, end } = this.#span;
    return writeHtml([{ passage: this.#origin.passage, start, end, edits: [] }]);
  }

  get [TRUST](): Trust {
    return trustInSpan(this.#origin, this.#span);
  }

  get calls(): readonly InnerCall[] {
    return (this.#calls ??= this.#innerCalls(this.#found, (name) => !!this.#origin.vocabulary.specOf(name)));
  }

  split(tag: string): Content[] {
    const name = tag.toLowerCase();
    const parts: Content[] = [];
    let { start } = this.#span;
    let inside: Found[] = [];
    const endPart = (end: number) => {
      parts.push(new TypedContent(this.#origin, { start, end }, inside));
      inside = [];
    };
    for (const found of this.#foundWith(name)) {
      if (found.kind !== 'call' || found.name !== name) {
        inside.push(found);
        continue;
      }
      endPart(found.start);
      start = found.end;
      // `[else]b[/else]` means what `[else]b` does.
      if (found.content) {
        [start, inside] = [found.content.start, [...found.inner]];
        endPart(found.content.end);
        start = found.end;
      }
    }
    endPart(this.#span.end);
    return parts;
  }

  splitAfter(element: string): Content[] {
    const { start, end } = this.#span;
    const { passage } = this.#origin;
    const inside = passage.tokens.slice(indexAt(passage, start), indexAt(passage, end - 1) + 1);
    const first = inside.findIndex(({ name, kind }) => name === element && kind !== 'open');
    const rest = inside
      .slice(first + 1)
      .find((token) => token.kind !== 'close' && passage.text.slice(token.start, token.end).trim());
    if (first < 0 || !rest) return [this];
    const cut = rest.start;
    const part = (span: Span, found: readonly Found[]) => new TypedContent(this.#origin, span, found);
    const before = this.#found.filter((found) => found.start < cut);
    // A call round the element cannot be cut in two.
    if (before.some((found) => found.end > cut)) return [this];
    return [part({ start, end: cut }, before), part({ start: cut, end }, this.#found.slice(before.length))];
  }

  toString(): string {
    return this.text;
  }

  [CALLS_OF](name: string): InnerCall[] {
    return this.#innerCalls(this.#foundWith(name), (each) => each === name);
  }

  [PLACE](placer: Placer, frame: Frame): ReturnType<Place> {
    return placer.place(this.#origin, this.#span, this.#found, frame);
  }

  /** What is in it if `name` counts as a tag. */
  #foundWith(name: string): readonly Found[] {
    const { passage, vocabulary } = this.#origin;
    if (vocabulary.specOf(name)) return this.#found;
    const specOf = (each: string) => (each === name ? {} : vocabulary.specOf(each));
    return scan(passage, { specOf, withOrphans: vocabulary.withOrphans }, this.#span.start, this.#span.end);
  }

  #innerCalls(found: readonly Found[], isWanted: (name: string) => boolean): InnerCall[] {
    return found.flatMap((each) =>
      each.kind === 'call' && isWanted(each.name) ? innerCall(this.#origin, each) : [],
    );
  }
}

/** Content that is some output: what a filter gave, or literal text. */
export function fixedContent(output: Output, trust: Trust, markup?: string): Content {
  const pieces = piecesOf(output);
  const place: Place = (placer, frame) => placer.resolve(pieces, frame);
  const content = {
    get text() {
      return typeof output === 'string' ? output : plainText(new SafeMarkup(pieces));
    },
    get markup() {
      return markup ?? pieces.map(htmlOfPiece).join('');
    },
    calls: [],
    split: (): Content[] => [content],
    splitAfter: (): Content[] => [content],
    toString: (): string => content.text,
    [PLACE]: place,
    [TRUST]: trust,
  };
  return content;
}

/** WordPress and its editors add these round code. Any other tag in raw content is part of the code. */
function isTypedTag(passage: Passage, token: Token, index: number): boolean {
  const { text, tokens } = passage;
  const { name, kind, parent, start, end } = token;
  // To HTML, `<?php … ?>` is a comment too.
  if (name === '!')
    return slotIndex(passage, token) === undefined && !/^<!-- \/?wp:/.test(passage.html(start, end));
  if (name !== 'a') return !/^(?:p|br|pre|code|)$/.test(name);
  const afterOpening = kind === 'open' ? tokens[index]!.end : parent!.end;
  return !/^(?:https?:|www\.)/.test(text.slice(afterOpening, afterOpening + 6));
}

export function contentOf(origin: Origin, { name, content, inner }: FoundCall): Content | null {
  if (!content) return null;
  const typed = new TypedContent(origin, content, inner);
  if (!origin.vocabulary.specOf(name)?.raw) return typed;
  const { passage } = origin;
  const text = readText(passage, content.start, content.end, {
    spells: (token, index) => isTypedTag(passage, token, index),
  });
  return fixedContent(undoTypography(trimLines(text)), typed[TRUST], typed.markup);
}

/** A sibling's mistake must not fail the call that only looks at it, so it then has its attributes as typed. */
function lenientAttrs({ vocabulary }: Origin, { name, attrs }: FoundCall): RawAttrs {
  try {
    return readAttrs(vocabulary.specOf(name)?.attrs, attrs);
  } catch {
    return attrs;
  }
}

function innerCall(origin: Origin, found: FoundCall): InnerCall {
  const { passage } = origin;
  const place: Place = (placer, frame) => placer.placeCall(origin, found, frame);
  const authorship = Authorship.of(origin, found);
  let attrs: RawAttrs | undefined;
  return {
    tag: found.name,
    get attrs() {
      // A parent that acts on them would do for the author what the call itself is refused.
      if (!attrs) authorship?.check(found.name, origin.vocabulary.specOf(found.name) ?? {}, found.attrs);
      return (attrs ??= lenientAttrs(origin, found));
    },
    trustOf: (attribute) => authorship?.trustOf(attribute) ?? 'full',
    content: contentOf(origin, found),
    get text() {
      return readText(passage, found.start, found.end);
    },
    get markup() {
      return passage.encoded ? passage.html(found.start, found.end) : escapeHtml(this.text);
    },
    [PLACE]: place,
  };
}
