import { openPage, scriptTag } from '../support/kit.js';
import { addSamples } from '../support/registry.js';

export const SAMPLES = `<script>(${addSamples})(Sidecode, (...parts) => Sidecode.html(...parts))</script>`;
export const HEAD = scriptTag('data-shortcodes=".post"') + SAMPLES;

export const postOf = (markup, options) =>
  openPage(`<div class="post">${markup}</div>`, { head: HEAD, ...options });

export const textOfPost = (page) => page.locator('.post').first().textContent();
export const htmlOfPost = (page) => page.locator('.post').first().innerHTML();
