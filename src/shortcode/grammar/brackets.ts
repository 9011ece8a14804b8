import { tokenAt, type Passage, type Token } from '../../markup/passage.js';

/**
 * Walks the `[` and `]` between two offsets, in order. Those in text that is used as typed are passed over.
 *
 * @param inText Gets each bracket in text that may expand, with its token.
 * @param inTag Gets, once, each HTML tag or comment that has a bracket.
 */
export function findBrackets(
  passage: Passage,
  from: number,
  to: number,
  inText: (offset: number, token: Token) => void,
  inTag?: (token: Token) => void,
): void {
  // Searching a slice stops at `to`, so that many short walks through one long text stay linear.
  const text = passage.text.slice(from, to);
  // `indexOf` is several times as quick as a pattern.
  const next = (bracket: string, offset: number) => {
    const found = text.indexOf(bracket, offset - from);
    return found < 0 ? to : from + found;
  };
  let token: Token | undefined;
  for (
    let opening = next('[', from), closing = next(']', from), offset;
    (offset = Math.min(opening, closing)) < to;
  ) {
    if (!token || token.end <= offset) token = tokenAt(passage, offset)!;
    const mayExpand = token.kind === 'text' && !token.literal;
    if (mayExpand) inText(offset, token);
    else if (token.kind !== 'text') inTag?.(token);
    const after = mayExpand ? offset + 1 : token.end;
    if (opening < after) opening = next('[', after);
    if (closing < after) closing = next(']', after);
  }
}
