import { isEscaped, type Found } from '../syntax/scanner.js';
import { shortcodeParseAtts } from './atts.js';
import { applyFilters } from './filters.js';
import { handlerOf } from './registry.js';
import type { ShortcodeGroups } from './types.js';
import { toText } from './values.js';

/** What takes the place of one shortcode. */
export function outputOf(found: Found): string {
  const { source, before, tag, attributeText, selfClosing, content = '', after } = found;
  if (isEscaped(found)) return source.slice(1, -1);

  // An earlier handler may have removed it.
  const handler = handlerOf(tag);
  if (!handler) return source;

  const atts = shortcodeParseAtts(attributeText);
  const groups: ShortcodeGroups = [
    source,
    before,
    tag,
    attributeText,
    selfClosing ? '/' : '',
    content,
    after,
  ];
  const role = `The output of [${tag}]`;

  // PHP passes arrays by value, so what a handler does to its attributes reaches no filter.
  const early = applyFilters('pre_do_shortcode_tag', false, tag, atts, groups);
  if (early !== false) return toText(early, role);
  const output = before + toText(handler({ ...atts }, content, tag), role) + after;
  return toText(applyFilters('do_shortcode_tag', output, tag, atts, groups), role);
}
