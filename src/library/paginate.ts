import { html } from '../markup/index.js';
import { defineShortcode } from '../shortcode/index.js';
import { say } from '../words/words.js';
import { enclosed, needs, sibling } from './checks.js';
import { markCurrent } from './dom.js';
import { styles } from './layout.js';

function turnPages(element: HTMLElement): void {
  const pages = [...element.children] as HTMLElement[];
  const links = [...pages.pop()!.querySelectorAll('a')];

  // An archive may show several posts that have pages.
  const nth = [...document.querySelectorAll('.sc-paginate')].indexOf(element);
  if (nth > 0) pages.forEach((page, index) => (links[index]!.href = `#${(page.id += `-${nth + 1}`)}`));

  function show(current: number): void {
    pages.forEach((page, index) => (page.hidden = index !== current));
    markCurrent(links, current);
  }
  function followHash(): void {
    if (!element.isConnected) return removeEventListener('hashchange', followHash);
    if (!location.hash) return show(0);
    // Unlike decodeURIComponent, this takes a malformed escape.
    const id = new URLSearchParams(location.hash.replace('#', 'id=')).get('id')!;
    const target = element.querySelector<HTMLElement>(`[id="${CSS.escape(id)}"]`);
    if (!target) return;
    show(pages.findIndex((page) => page.contains(target)));
    target.focus();
    target.scrollIntoView();
  }
  show(0);
  addEventListener('hashchange', followHash);
  if (element.isConnected) followHash();
}

export const paginate = defineShortcode({
  description: 'Long content in pages.',
  example: '[paginate]Some text.[nextpage]More text.[/paginate]',
  styles,
  render(_, content, call) {
    const pages = enclosed(content).split(sibling(call, 'paginate', 'nextpage'));
    return html`<div class="sc-paginate">
      ${pages.map((page, index) => html`<div class="sc-page" id="page-${index + 1}" tabindex="-1">${page}</div>`)}
      <nav class="sc-links" aria-label=${say('Pages')}>
        ${pages[1] && pages.map((_, index) => html`<a href="#page-${index + 1}">${index + 1}</a>`)}
      </nav>
    </div>`;
  },
  setup: turnPages,
});

export const nextpage = defineShortcode({
  description: 'The start of the next page.',
  example: paginate.example,
  render: () => needs('to be directly inside [paginate]'),
});
