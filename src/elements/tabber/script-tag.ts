// `data-tabs` on the script tag: makes tabs of every match, now or added later.
import { report } from '../../dom/report.js';
import { watchFor } from '../../dom/watch.js';
import { isSelector } from '../../dom/elements.js';
import { makeTabs } from './make-tabs.js';

const PREFIX = 'data-tabs-';

/** Acts on the `data-tabs` and `data-tabs-NAME` attributes of `script`. Safe to repeat. */
export function tabSidebars(script: HTMLScriptElement): void {
  const selector = script.dataset.tabs;
  if (selector === undefined) return;
  if (!isSelector(selector)) return report(script, `data-tabs="${selector}" is not a valid selector.`);

  const attributes: Record<string, string> = {};
  for (const { name, value } of script.attributes) {
    const option = name.startsWith(PREFIX) && name.slice(PREFIX.length);
    if (option) attributes[option] = value;
  }

  watchFor(selector, (match) => makeTabs(match, attributes));
}
