import type { AttrSpecs } from '../../../shortcode/index.js';

/**
 * Filled in by the build: the descriptions of attributes that sidecode.js leaves out. They go by the description of
 * their tag or widget type, which an alias and a prefix keep.
 */
declare const SIDECODE_HINTS: Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;

export const withHints = (description = '', attrs: AttrSpecs = {}): AttrSpecs =>
  Object.fromEntries(
    Object.entries(attrs).map(([name, spec]) => [
      name,
      { description: SIDECODE_HINTS[description]?.[name], ...spec },
    ]),
  );
