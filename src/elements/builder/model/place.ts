// Where the caret is among the shortcodes of a text.
import type { ParsedCall } from '../../../shortcode/index.js';
import type { Snapshot, Span } from '../editors/editor.js';
import { callsIn } from '../runtime.js';

export interface Place {
  readonly html: string;
  /** The calls that the selection is in, the innermost last. */
  readonly path: readonly ParsedCall[];
  /** Whether the selection touches a tag of the innermost call, and not only its content. */
  readonly isInTag: boolean;
  /** What a new shortcode goes round: the selection, without cutting another in two. */
  readonly span: Span;
}

/** Where a call's content is. Without a closing tag, that is nothing at its end. */
export function contentSpan(html: string, { content, end }: ParsedCall): Span {
  const closer = content === null ? end : html.lastIndexOf('[', end - 1);
  return { start: closer - (content?.length ?? 0), end: closer };
}

const covers = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;
const overlaps = (one: Span, other: Span) => one.start < other.end && other.start < one.end;

export function placeOf({ html, ...selection }: Snapshot): Place {
  const path: ParsedCall[] = [];
  for (let calls: readonly ParsedCall[] = callsIn(html); ;) {
    const touched = calls.filter((call) => overlaps(call, selection));
    const holder = touched.find((call) => covers(call, selection));
    if (holder) path.push(holder);
    if (holder && holder.content !== null && covers(contentSpan(html, holder), selection)) {
      calls = holder.calls;
      continue;
    }
    const end = Math.max(selection.end, touched.at(-1)?.end ?? 0);
    const start =
      selection.start === selection.end ? end : Math.min(selection.start, touched[0]?.start ?? end);
    return { html, path, isInTag: !!holder, span: { start, end } };
  }
}
