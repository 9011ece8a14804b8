// `data-debug`: says when the script tag's selectors find nothing, and what would have.
import { pageReady } from '../browser/parsing.js';
import { isSelector } from './elements.js';
import { findSidebar } from './find-sidebar.js';
import { POST_BODIES } from './post-bodies.js';
import { isAuto } from './sidebars.js';

// From the prototype, since a named image hides a method of the document.
const first = (selector: string): Element | null => Document.prototype.querySelector.call(document, selector);

/** A short selector whose first match is `element`. */
function selectorOf(element: Element): string {
  const { id, classList, localName, parentElement } = element;
  if (id) return `#${CSS.escape(id)}`;
  const own = [...[...classList].map((name) => `.${CSS.escape(name)}`), localName].find(
    (selector) => first(selector) === element,
  );
  if (own) return own;
  return `${selectorOf(parentElement!)} > :nth-child(${[...parentElement!.children].indexOf(element) + 1})`;
}

function diagnose(
  attribute: string,
  typed: string | undefined,
  auto: string | undefined,
  sought: string,
): void {
  if (!typed || !isSelector(typed)) return;
  // `auto` may be one item of a list.
  if (first(typed) || (auto && typed.split(',').some(isAuto))) return;
  const advice = auto
    ? `"${auto}" would have matched, and so would "auto".`
    : `Name ${sought} by its id or class.`;
  console.info(`Sidecode: ${attribute}="${typed}" finds nothing on this page. ${advice}`);
}

export function diagnoseSelectors({ dataset }: HTMLScriptElement): void {
  if (!('debug' in dataset)) return;
  const look = () => {
    const sidebar = findSidebar()?.closest(':not([data-sc-made])');
    const body = POST_BODIES.split(',')
      .find(first)
      ?.replace(/:not.*/, '');
    diagnose(
      'data-tabs',
      dataset.tabs,
      sidebar ? selectorOf(sidebar) : undefined,
      'the element round two widgets or more',
    );
    diagnose('data-shortcodes', dataset.shortcodes, body, 'the element round a post’s text');
  };
  void pageReady().then(() => requestAnimationFrame(look));
}
