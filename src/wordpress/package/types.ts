/** `[a]`, `[a /]` or `[a]…[/a]`. */
export type ShortcodeType = 'single' | 'self-closing' | 'closed';

export interface ShortcodeAttrs {
  named: Record<string, string | undefined>;
  /** The positional values. */
  numeric: string[];
}

export interface ShortcodeOptions {
  tag: string;
  /** As they would be typed, as `attrs` gives them, or as a plain object of names and values. */
  attrs?: string | Partial<ShortcodeAttrs> | Record<string, string | number | boolean | undefined>;
  type?: ShortcodeType;
  content?: string;
}

/** A match of `regexp(tag)`, or the arguments that `String.replace` gives its callback for one. */
export type Match = ArrayLike<string | undefined>;
