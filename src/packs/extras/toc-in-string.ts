// Fills in the tables of contents of a post's finished HTML, and gives its headings their ids.
import { decodeEntities, html, textOf, type Markup } from '../../markup/index.js';
import { attributesOf } from '../../markup/tags.js';
import { tokenize } from '../../markup/tokenize.js';
import { idMaker, oneLine, treeOf, type Branch, type Entry } from './outline.js';

const EMPTY_LIST = /<ol data-depth="(\d)"><\/ol>/g;
/** What a heading shows beside its own words: a note's number, and a tooltip's text. */
const ASIDES = /<sup class="sc-footnote">.{0,400}?<\/sup>|<span class="sc-tip".{0,2000}?\)<\/span><\/span>/g;
const OUT_OF_SIGHT = /^(?:dialog|template|sc-widget)$/;

function idOf(tag: string): string | undefined {
  for (const { name, value } of attributesOf(tag)) if (name === 'id') return decodeEntities(value);
}

const items = (branches: Branch[]): Markup[] =>
  branches.map(
    ({ id, text, children }) =>
      html`<li>
        <a href="#${id}">${text}</a>${
          children[0] &&
          html`<ol>
            ${items(children)}
          </ol>`
        }
      </li>`,
  );

export function fillContents(post: string): string {
  const tags = [...tokenize(post).tokens].filter(({ kind, name }) => kind !== 'text' && name !== '!');
  const written = ({ start, end }: { start: number; end: number }) => post.slice(start, end);
  const taken = new Set(tags.map((tag) => idOf(written(tag))));
  const newId = idMaker((id) => taken.has(id));
  const entries: Entry[] = [];
  let result = '';
  let copied = 0;
  let hiddenBy = 0;
  let opening: (typeof tags)[number] | undefined;

  tags.forEach((tag, index) => {
    if (OUT_OF_SIGHT.test(tag.name)) hiddenBy = Math.max(hiddenBy + (tag.kind === 'open' ? 1 : -1), 0);
    if (hiddenBy || !/^h[1-6]$/.test(tag.name)) return;
    const isTabTitle = index > 0 && written(tags[index - 1]!).startsWith('<div class="sc-tab"');
    if (tag.kind === 'open') return void (opening = isTabTitle ? undefined : tag);
    const text = opening && oneLine(textOf(post.slice(opening.end, tag.start).replace(ASIDES, '')));
    if (opening && text) {
      let id = idOf(written(opening));
      if (!id) {
        const afterName = opening.start + '<h1'.length;
        result += `${post.slice(copied, afterName)} id="${(id = newId(text))}"`;
        copied = afterName;
      }
      entries.push({ level: +opening.name[1]!, text, id });
    }
    opening = undefined;
  });

  // The result may go back into WordPress, where a bracket could start a tag.
  const listOf = (depth: number) =>
    html`<ol data-depth=${depth}>
      ${items(treeOf(entries, depth))}
    </ol>`
      .toString()
      .replaceAll('[', '&#91;');
  let isFirst = true;
  return (result + post.slice(copied)).replace(EMPTY_LIST, (empty, depth: string) => {
    // A list for each of many tags would be their number times the headings'. A page's script fills in the others.
    const list = isFirst ? listOf(+depth) : empty;
    isFirst = false;
    return list;
  });
}
