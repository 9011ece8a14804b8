import type { Token } from './passage.js';
import { nameAt } from './tags.js';

/** What a token is. Those from `Void` on are of the kind `whole`. */
export const Type = { Text: 0, Open: 1, Close: 2, Void: 3, StrayClose: 4, Comment: 5, CutOff: 6 } as const;
const KINDS = ['text', 'open', 'close'] as const;

/** The index of the parent of a token that has none. */
export const NO_PARENT = -1;

export const kindOf = (type: number): Token['kind'] => KINDS[type] ?? 'whole';

export function nameOf(type: number, html: string, token: Pick<Token, 'start' | 'parent'>): string {
  switch (type) {
    case Type.Text:
      return '';
    case Type.Close:
      return token.parent!.name;
    case Type.StrayClose:
      return `/${nameAt(html, token.start + 2)}`;
    case Type.Comment:
      return '!';
    case Type.CutOff:
      return '?';
    default:
      return nameAt(html, token.start + 1);
  }
}
