/** One shortcode failed, and stays as it was typed. */
export class ShortcodeError extends Error {
  override readonly name = 'ShortcodeError';
  /** The shortcode's name. */
  readonly tag: string;

  constructor(tag: string, cause: unknown) {
    super(`[${tag}] failed: ${(cause as Partial<Error> | undefined)?.message ?? String(cause)}`, { cause });
    this.tag = tag;
  }
}

/** Ends a whole expansion, where any other error fails one shortcode. */
export class Refusal extends RangeError {}
