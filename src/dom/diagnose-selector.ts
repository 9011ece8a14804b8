// `data-debug`: says when the script tag's selectors find nothing, and what would have.
import { pageReady } from '../browser/parsing.js';
import { isSelector } from './elements.js';
import { findSidebar } from './find-sidebar.js';
import { POST_BODIES } from './post-bodies.js';
import { isAuto } from './sidebars.js';

function selectorOf({ id, classList: [name], localName }: Element): string {
  return id ? `#${CSS.escape(id)}` : name ? `.${CSS.escape(name)}` : localName;
}

function diagnose(
  attribute: string,
  typed: string | undefined,
  auto: string | undefined,
  sought: string,
): void {
  if (!typed || (isAuto(typed) ? auto : !isSelector(typed) || document.querySelector(typed))) return;
  const advice = auto
    ? `"${auto}" would have matched, and so would "auto".`
    : `Name ${sought} by its id or class.`;
  console.info(`Sidecode: ${attribute}="${typed}" finds nothing on this page. ${advice}`);
}

export function diagnoseSelectors({ dataset }: HTMLScriptElement): void {
  if (!('debug' in dataset)) return;
  const look = () => {
    const sidebar = document.querySelector('[data-sc-made]')?.parentElement ?? findSidebar();
    const body = POST_BODIES.split(',').find((selector) => document.querySelector(selector));
    diagnose(
      'data-tabs',
      dataset.tabs,
      sidebar && selectorOf(sidebar),
      'the element round two widgets or more',
    );
    diagnose('data-shortcodes', dataset.shortcodes, body, 'the element round a post’s text');
  };
  void pageReady().then(() => requestAnimationFrame(look));
}
