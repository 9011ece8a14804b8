// The shortcodes that show a site's own data.
import { post } from './post.js';
import { menu, recentPosts, sidebar, sitemap } from './shortcuts.js';
import { widget } from './widget.js';

export { menu, post, recentPosts, sidebar, sitemap, widget };

export const siteTags = { widget, sidebar, 'recent-posts': recentPosts, menu, sitemap, post };
