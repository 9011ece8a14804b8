import { openPage, scriptTag } from '../support/kit.js';
import { SITE } from './support.js';

/** Opens a page whose `main` is a scope, with a small site as its source. */
export const openPost = (markup, { head = '', script = '', routes, ...options } = {}) =>
  openPage(`<main>${markup}</main>`, {
    head: head + scriptTag(`data-shortcodes="main" data-source="/source.json" ${script}`),
    routes: { '/source.json': JSON.stringify(SITE), ...routes },
    ...options,
  });
