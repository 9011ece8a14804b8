// `data-tabs` on the script tag: makes tabs of every match, now or added later.
import { move } from '../../page/move.js';
import { report } from '../../page/report.js';
import { create, isSelector } from './dom.js';
import { isElement } from './find/content.js';

const PREFIX = 'data-tabs-';
/** Past this many changes at once, one search of the page costs less than a look at each. */
const MANY_CHANGES = 32;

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

  function enhance(match: Element): void {
    if (!match.isConnected || match.matches('sc-tabber')) return;
    (match.matches('ul,ol') ? wrapList : wrapChildren)(match, attributes);
  }

  const enhanceWithin = (scope: ParentNode) => scope.querySelectorAll(selector).forEach(enhance);

  const observer = new MutationObserver((records) => {
    if (records.length > MANY_CHANGES) return enhanceWithin(document);
    for (const { target, addedNodes } of records) {
      for (const node of [target, ...addedNodes]) {
        if (!isElement(node)) continue;
        if (node.matches(selector)) enhance(node);
        if (node !== target) enhanceWithin(node);
      }
    }
  });
  enhanceWithin(document);
  observer.observe(document, { childList: true, subtree: true });
}
