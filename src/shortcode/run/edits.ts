// What running handlers gives: a list of changes to a passage. Strings and pages each apply it in their own way.
import type { DomNode } from '../../markup/output.js';
import type { Passage, Token } from '../../markup/passage.js';
import type { Found, Span } from '../grammar/found.js';

/** A whole passage, or a part between two shortcode tags, with the changes inside it. */
export interface Placement extends Span {
  readonly passage: Passage;
  readonly edits: readonly Edit[];
}

/** A string here is HTML. */
export type Rendered = string | DomNode | Placement;

export interface Replacement extends Span {
  readonly kind: 'replace';
  readonly output: readonly Rendered[];
  readonly isBlock: boolean;
  /** The side on which it is just outside some content, so that line breaks there go. */
  readonly trims?: 'before' | 'after';
}

/** Text that stays as it is for good: an escaped tag, or a call of `tag` that failed. */
export interface Kept extends Span {
  readonly kind: 'keep';
  readonly tag?: string;
}

export interface AttributeEdit extends Span {
  readonly kind: 'attributes';
  readonly token: Token;
  /** The new HTML of each attribute that had calls, or `undefined` where they failed. */
  readonly values: ReadonlyMap<string, string | undefined>;
}

export type Edit = Replacement | Kept | AttributeEdit;

export const isPlacement = (piece: Rendered | undefined): piece is Placement =>
  typeof piece === 'object' && !!(piece as { passage?: unknown }).passage && !('nodeType' in piece);

export const removal = (start: number, end: number, trims?: Replacement['trims']): Replacement => ({
  kind: 'replace',
  start,
  end,
  output: [],
  isBlock: false,
  trims,
});

/** Takes out the hidden calls among `all`, at any depth. */
export const hiding = (all: readonly Found[]): Replacement[] =>
  all.flatMap((found) =>
    found.kind !== 'call' ? [] : found.isHidden ? removal(found.start, found.end) : hiding(found.inner),
  );

/** Leaves a call that failed as it was typed, but for its hidden parts. */
export const keeping = (found: Found): Edit[] => [
  { kind: 'keep', start: found.start, end: found.end, tag: found.kind === 'call' ? found.name : '*' },
  ...hiding([found]),
];

/** An escaped tag loses its outer brackets. */
export const unescaping = ({ start, end }: Span): Edit[] => [
  removal(start, start + 1),
  { kind: 'keep', start: start + 1, end: end - 1 },
  removal(end - 1, end),
];
