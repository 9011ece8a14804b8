// Finds elements as a visitor would, through open shadow roots.
import { computeAccessibleName, getRole } from 'dom-accessibility-api';

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);

/** The element and all that it is rendered inside. */
export const withAncestors = (element) => (element ? [element, ...withAncestors(parentOf(element))] : []);

/** The elements below `scope` in document order, each shadow tree before its host's children. */
function descendants(scope, found = []) {
  if (scope.shadowRoot) descendants(scope.shadowRoot, found);
  for (const child of scope.querySelectorAll('*')) {
    found.push(child);
    if (child.shadowRoot) descendants(child.shadowRoot, found);
  }
  return found;
}

function isRendered(element) {
  if (element.localName === 'option' && element.closest('select'))
    return isRendered(element.closest('select'));
  if (styleOf(element).display === 'contents') return isRendered(parentOf(element));
  // The page's own method may have been taken away, to play an older browser.
  return Element.prototype.checkVisibility.call(element) && styleOf(element).visibility === 'visible';
}

export function isVisible(element) {
  if (styleOf(element).display === 'contents') return [...element.children].some(isVisible);
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && isRendered(element);
}

const isExposed = (element) =>
  isRendered(element) && !withAncestors(element).some((each) => each.getAttribute('aria-hidden') === 'true');

/** A string matches any part in any case, unless `exact`. White space is folded. */
export function textMatches(text, wanted, exact) {
  const folded = text.replace(/\s+/g, ' ').trim();
  if (typeof wanted !== 'string') return wanted.test(folded);
  return exact ? folded === wanted : folded.toLowerCase().includes(wanted.toLowerCase());
}

/** Its `innerText`, less the line breaks with which WebKit alone ends it. */
export const innerTextOf = (element) => element.innerText.replace(/\n+$/, '');

/** The text of an element and of its shadow tree. */
export function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (/^(head|script|style|#comment)$/i.test(node.nodeName)) return '';
  return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(textOf).join('');
}

const nameOf = (element) => computeAccessibleName(element, { computedStyleSupportsPseudoElements: false });

function stateOf(element, state) {
  const native = state === 'level' ? /^h(\d)$/.exec(element.localName)?.[1] : element[state];
  return element.getAttribute(`aria-${state}`) ?? String(native ?? false);
}

const hasStates = (element, states) =>
  Object.entries(states).every(([state, wanted]) => stateOf(element, state) === String(wanted));

/** One selector matches within one tree. To cross into a shadow root, chain two locators. */
export const bySelector = (selector) => (scope) => {
  if (selector === ':scope') return [scope];
  const own = new Set(scope.querySelectorAll(selector));
  const root = scope.getRootNode();
  return descendants(scope).filter((each) =>
    each.getRootNode() === root ? own.has(each) : each.matches(selector),
  );
};

export const byRole =
  (role, { name, exact, ...states } = {}) =>
  (scope) =>
    descendants(scope).filter(
      (each) =>
        getRole(each) === role &&
        hasStates(each, states) &&
        isExposed(each) &&
        (name === undefined || textMatches(nameOf(each), name, exact)),
    );

export const byLabel =
  (label, { exact } = {}) =>
  (scope) =>
    descendants(scope).filter(
      (each) =>
        (each.labels?.length || each.matches('[aria-label], [aria-labelledby]')) &&
        textMatches(computeAccessibleName(each, { hidden: !isRendered(each) }), label, exact),
    );

/** The innermost elements that have the text. */
export const byText =
  (text, { exact } = {}) =>
  (scope) => {
    const has = (element) => !element.closest('head') && textMatches(textOf(element), text, exact);
    const inner = (element) => [...(element.shadowRoot?.children ?? []), ...element.children];
    const candidates =
      scope.nodeType === Node.ELEMENT_NODE ? [scope, ...descendants(scope)] : descendants(scope);
    return candidates.filter((each) => has(each) && !inner(each).some(has));
  };
