// WordPress's own functions.
export { shortcodeAtts, shortcodeParseAtts } from '../wordpress/php/atts.js';
export { doShortcode, doShortcode as applyShortcodes, stripShortcodes } from '../wordpress/php/expand.js';
export { addFilter, removeFilter } from '../wordpress/php/filters.js';
export {
  addShortcode,
  removeAllShortcodes,
  removeShortcode,
  shortcodeExists,
} from '../wordpress/php/registry.js';
export { getShortcodeRegex, getShortcodeTagsInContent, hasShortcode } from '../wordpress/php/search.js';
export type { Atts, Filters, ShortcodeGroups, ShortcodeHandler } from '../wordpress/php/types.js';

// The drop-in for @wordpress/shortcode.
export { attrs } from '../wordpress/package/attrs.js';
export {
  Shortcode as default,
  fromMatch,
  next,
  regexp,
  replace,
  string,
} from '../wordpress/package/shortcode.js';
export type {
  ReplaceCallback,
  Shortcode,
  Shortcode as ShortcodeInstance,
  ShortcodeMatch,
} from '../wordpress/package/shortcode.js';
export type { Match, ShortcodeAttrs, ShortcodeOptions } from '../wordpress/package/types.js';
