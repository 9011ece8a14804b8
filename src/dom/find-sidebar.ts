// `data-tabs="auto"`: the page's main widget area. A wrong guess is worse than none.
import { POST_BODIES } from './post-bodies.js';

/** What may be a sidebar. The page is looked at again whenever one of these arrives or gains a child. */
export const SIDEBAR_CANDIDATES =
  'aside,[role=complementary],#secondary,[id*=sidebar],[class*=sidebar],.widget-area';

/** What `auto` keeps out of the tabs: alone in the first tab, it would make the sidebar look empty. */
export const SEARCH_BOXES = '.widget_search,search,[role=search],[type=search],[name=s]';

/** Reads layout, so call it just before a paint. While the page is parsed, a later call may know better. */
export function findSidebar(): Element | undefined {
  return [...document.querySelectorAll<HTMLElement>(`:is(${SIDEBAR_CANDIDATES}):not(body)`)].find(
    (each) =>
      each.offsetWidth &&
      !each.closest(`header,nav,${POST_BODIES}`) &&
      !each.querySelector(`main,${POST_BODIES}`) &&
      each.querySelectorAll('.widget,.widget-container').length > 1,
  );
}
