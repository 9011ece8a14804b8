import { trusted } from '../../dom/trusted-types.js';
import type { Config } from './config.js';

/** Puts the shortcodes of the settings page on this page, as templates. */
export function addOwnShortcodes({ templates = [] }: Config): void {
  for (const { name, html } of templates) {
    const template = document.createElement('template');
    template.dataset.shortcode = name;
    template.innerHTML = trusted('createHTML', html);
    document.head.append(template);
  }
}
