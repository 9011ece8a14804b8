import { addBuiltInType } from '../registry.js';
import type { AnyWidgetType } from '../widget-type.js';
import { archives } from './archives.js';
import { calendar } from './calendar.js';
import { categories } from './categories.js';
import { menu } from './menu.js';
import { meta } from './meta.js';
import { pages } from './pages.js';
import { recentComments } from './recent-comments.js';
import { recentPosts } from './recent-posts.js';
import { rss } from './rss.js';
import { search } from './search.js';
import { tagCloud } from './tag-cloud.js';
import { text } from './text.js';

export const builtInTypes: Readonly<Record<string, AnyWidgetType>> = {
  'recent-posts': recentPosts,
  archives,
  categories,
  pages,
  calendar,
  'tag-cloud': tagCloud,
  'recent-comments': recentComments,
  search,
  menu,
  rss,
  meta,
  text,
};

/** Adds those that the registry lacks, so it may be called again. */
export function addBuiltInTypes(): void {
  for (const [type, definition] of Object.entries(builtInTypes)) addBuiltInType(type, definition);
}
