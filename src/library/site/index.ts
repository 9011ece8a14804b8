// The shortcodes that show a site's own data.
import { addBuiltInTypes } from '../../widgets/types/index.js';
import { post } from './post.js';
import { menu, recentPosts, sidebar, sitemap } from './shortcuts.js';
import { widget as bareWidget } from './widget.js';

/** `[widget]` with every built-in type, for a registry that has no entry beside it to add them. */
const widget: typeof bareWidget = {
  ...bareWidget,
  render(...given) {
    addBuiltInTypes();
    return bareWidget.render(...given);
  },
};

export { menu, post, recentPosts, sidebar, sitemap, widget };

export const siteTags = { widget, sidebar, 'recent-posts': recentPosts, menu, sitemap, post };
