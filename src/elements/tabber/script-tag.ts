// `data-tabs` on the script tag: makes tabs of every match, now or added later.
import { move } from '../../dom/move.js';
import { report } from '../../dom/report.js';
import { watchFor } from '../../dom/watch.js';
import { create, isSelector } from '../../dom/elements.js';

const PREFIX = 'data-tabs-';

type Attributes = Readonly<Record<string, string>>;

/** A list may hold only items, so its tabber goes round it. */
function wrapList(list: Element, attributes: Attributes): void {
  if (list.parentElement?.matches('sc-tabber')) return;
  const tabber = create('sc-tabber', attributes);
  // It takes the list's place in the page's layout.
  const { float, width, flex, order, gridArea } = getComputedStyle(list);
  Object.assign(tabber.style, { float, flex, order, gridArea, width: float === 'none' ? '' : width });
  list.before(tabber);
  move(tabber, list);
}

/** Puts a tabber round the container's children, or gives it those that came since. */
function wrapChildren(container: Element, attributes: Attributes): void {
  let tabber = container.querySelector(':scope>[data-sc-made]');
  if (!tabber) {
    container.toggleAttribute('data-sc-container', true);
    container.prepend((tabber = create('sc-tabber', attributes)));
  }
  while (tabber.previousSibling) move(tabber, tabber.previousSibling, tabber.firstChild);
  while (tabber.nextSibling) move(tabber, tabber.nextSibling);
}

/** Acts on the `data-tabs` and `data-tabs-NAME` attributes of `script`. Safe to repeat. */
export function tabSidebars(script: HTMLScriptElement): void {
  const selector = script.dataset.tabs;
  if (selector === undefined) return;
  if (!isSelector(selector)) return report(script, `data-tabs="${selector}" is not a valid selector.`);

  const attributes: Record<string, string> = { 'data-sc-made': '' };
  for (const { name, value } of script.attributes) {
    const option = name.startsWith(PREFIX) && name.slice(PREFIX.length);
    if (option) attributes[option] = value;
  }

  watchFor(selector, (match) => {
    if (!match.isConnected || match.matches('sc-tabber')) return;
    (match.matches('ul,ol') ? wrapList : wrapChildren)(match, attributes);
  });
}
