// A page in the shape of a classic WordPress theme, and a style sheet of that weight.
import { post } from './posts.js';

const WORDS =
  `site entry widget block comment menu post page header footer content title image gallery caption button
  link list item meta search form cover quote table column group social author archive primary wide inner`.split(
    /\s+/,
  );
const LENGTHS =
  'margin-top margin-bottom padding-left padding-right font-size max-width line-height gap'.split(' ');

/** Rules that vary as a theme's do, so that they compress no better. The same each time. */
function rules(count, seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  const name = () => `.wp-${pick(WORDS)}-${pick(WORDS)}`;
  const length = () => `\t${pick(LENGTHS)}: ${below(16) / 4}rem;\n`;
  const rule = () =>
    `${name()} ${name()} {\n${length()}${length()}\tcolor: var(--${pick(WORDS)}-color);\n}\n`;
  return Array.from({ length: count }, rule).join('\n');
}

export const themeCss = () =>
  `${rules(1700, 1)}#content { display: grid; grid-template-columns: 1fr 300px; gap: 2rem; }`;

const links = (count) =>
  `<ul>${Array.from({ length: count }, (_, index) => `<li><a href="/${index}/">The ${WORDS[index]} walk</a></li>`).join('')}</ul>`;

/** WordPress prints its blocks' styles in the head, and a theme's scripts after its style sheet. */
export const themePage = ({
  first = '',
  last = '',
} = {}) => `<meta charset="utf-8"><meta name="viewport" content="width=device-width">
  ${first}<style>${rules(400, 2)}</style><link rel="stylesheet" href="/style.css">${last}
  <body><header><h1>Coast walks</h1><nav>${links(6)}</nav></header><div id="content">
  <main><article><h2>The sea wall</h2><div class="entry-content">
  <p>[notice]Check the tide before you set out.[/notice]</p>${post(10).replace(/\[.*?\]/g, '')}</div></article></main>
  <aside id="secondary">${['Recent', 'Archives', 'Topics'].map((title) => `<section class="widget"><h2>${title}</h2>${links(8)}</section>`).join('')}</aside>
  </div><footer>${links(4)}</footer>`;
