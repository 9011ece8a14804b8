import { download, type Answer } from '../../sources/http/download.js';
import { absolute } from '../../sources/values.js';
import { elementAt } from '../../widgets/select.js';
import { idInHash } from '../tabber/ids.js';
import { disarm } from './disarm.js';
import { parseInert } from '../../dom/parse-inert.js';

/** Pages that include each other under ever new URLs end here. */
const MAX_DEPTH = 8;

/** Widgets that want one page at the same time share the request. Nothing outlasts it. */
const underWay = new Map<string, Promise<Answer>>();

function fetchPage(url: string): Promise<Answer> {
  let answer = underWay.get(url);
  if (!answer) {
    answer = download(url, { mode: 'same-origin', cache: 'no-store' }).finally(() => underWay.delete(url));
    underWay.set(url, answer);
  }
  return answer;
}

/** The element that `src` names on another page of this site, or all that page's content if it has no `#`. */
export async function fetchPart(src: string, host: Element): Promise<Node[]> {
  const resolve = (url: string | null) => absolute(url, host.baseURI);
  const url = new URL(resolve(src) ?? 'about:blank');
  if (url.origin !== location.origin || !url.protocol.startsWith('http'))
    throw new Error(`src="${src}" must be a page of this site (same origin).`);

  const outer: Element[] = [];
  for (let each: Element | null | undefined = host; (each = each.parentElement?.closest('sc-widget[src]'));)
    outer.push(each);
  function refuseLoop(widgets: Iterable<Element>) {
    if (
      outer.length >= MAX_DEPTH ||
      [...widgets].some((each) => resolve(each.getAttribute('src')) === url.href)
    )
      throw new Error(`The widget with src="${src}" includes itself.`);
  }
  refuseLoop(outer);

  const answer = await fetchPage(url.href.split('#')[0]!);
  const page = parseInert(answer.text, 'text/html');
  const base = absolute(page.querySelector('base[href]')?.getAttribute('href'), answer.url) ?? answer.url;
  const part = url.hash ? elementAt(idInHash(url.hash), page) : page.body;
  if (!part) throw new Error(`${answer.url} has no element ${url.hash}.`);

  const holder = page.createElement('div');
  for (const node of part.matches('html, body') ? [...page.body.childNodes] : [part]) holder.append(node);
  disarm(holder, base);
  refuseLoop(holder.querySelectorAll('sc-widget[src]'));
  return [...holder.childNodes];
}
