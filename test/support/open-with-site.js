import { openPage, scriptTag } from './kit.js';
import { SITE } from './widgets.js';

/** Opens a page whose source is `site`, as a JSON file. */
export const openWithSite = (body, { site = SITE, routes, ...options } = {}) =>
  openPage(body, {
    head: scriptTag('data-source="/source.json" data-shortcodes="main"'),
    routes: { '/source.json': JSON.stringify(site), ...routes },
    ...options,
  });
