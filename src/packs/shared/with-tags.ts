import { html, type Output } from '../../markup/index.js';
import type { Call } from '../../shortcode/index.js';
import { TypedContent } from '../../shortcode/run/content.js';
import { siteOf } from '../../shortcode/run/context.js';
import { rebuildHtml } from './encoded-html.js';

/** Encoded HTML may hold shortcodes, which run with the trust of the tag's own author. */
export function withTags(value: string, call: Call): Output {
  const [{ vocabulary, through, room }] = siteOf(call)!;
  const rebuilt = rebuildHtml(value, call).toString();
  return html`<div>${TypedContent.of(rebuilt, { vocabulary, through, room, trust: call.trustOf() })}</div>`;
}
