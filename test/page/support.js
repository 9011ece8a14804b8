import { openPage, scriptTag } from '../support/pages.js';
import { addSamples } from '../support/registry.js';

export const SAMPLES = `<script>(${addSamples})(Sidecode.shortcodes, Sidecode.html)</script>`;
export const HEAD = scriptTag('data-shortcodes=".post"') + SAMPLES;

export const postOf = (t, markup, options) =>
  openPage(t, `<div class="post">${markup}</div>`, { head: HEAD, ...options });

export const textOfPost = (page) => page.locator('.post').first().textContent();
export const htmlOfPost = (page) => page.locator('.post').first().innerHTML();
