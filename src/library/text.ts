// Shortcodes that dress a piece of text.
import { html } from '../markup/index.js';
import { defineShortcode } from '../shortcode/index.js';
import { COLOR, enclosed, LINK, needs, TEXT, TOKEN, wrong } from './checks.js';
import family from './family.css?inline';
import own from './text.css?inline';

const styles = family + own;

const heading = (title?: string) => title && html`<strong class="sc-title">${title}</strong>`;

export const button = defineShortcode({
  description: 'A link that looks like a button.',
  example: '[button url="/contact/"]Contact us[/button]',
  attrs: {
    url: { type: 'url', required: true },
    label: TEXT,
    color: COLOR,
    size: { options: ['small', 'medium', 'large'], default: 'medium' },
    target: { options: ['_self', '_blank'] },
  },
  styles,
  render: ({ url, label, color, size, target }, content) =>
    html`<a
      class="sc-button sc-button-${size} sc-fill"
      style="--sc-color:${color}"
      href=${url}
      target=${target}
      rel=${target && 'noopener'}
      >${content?.markup.trim() ? content : label || needs('a label')}</a
    >`,
});

export const notice = defineShortcode({
  description: 'A highlighted message.',
  example: '[notice type="warning" title="Title"]Some text.[/notice]',
  attrs: { type: { options: ['info', 'success', 'warning', 'error'], default: 'info' }, title: TEXT },
  styles,
  render: ({ type, title }, content) =>
    html`<div class="sc-notice sc-notice-${type} sc-card" role="note">
      ${heading(title)}${title ? content : enclosed(content)}
    </div>`,
});

export const box = defineShortcode({
  description: 'A box with a title.',
  example: '[box title="Title"]Some text.[/box]',
  attrs: { title: TEXT, color: COLOR },
  styles,
  render: ({ title, color }, content) =>
    html`<div class="sc-box sc-card" style="--sc-color:${color}">${heading(title)}${enclosed(content)}</div>`,
});

export const quote = defineShortcode({
  description: 'A quotation with its source.',
  example: '[quote cite="Name"]Some text.[/quote]',
  attrs: { cite: TEXT, url: LINK },
  styles,
  render: ({ cite, url }, content) =>
    html`<blockquote class="sc-quote" cite=${url}>
      ${enclosed(content)}${
        (cite || url) &&
        html`<cite class="sc-title">${url ? html`<a href=${url}>${cite || url}</a>` : cite}</cite>`
      }
    </blockquote>`,
});

export const highlight = defineShortcode({
  description: 'Highlighted text.',
  example: '[highlight]Some text.[/highlight]',
  attrs: { color: COLOR },
  styles,
  render: ({ color }, content) =>
    html`<mark class="sc-highlight sc-fill" style="--sc-color:${color}">${enclosed(content)}</mark>`,
});

export const kbd = defineShortcode({
  description: 'A key of the keyboard.',
  example: '[kbd]Esc[/kbd]',
  attrs: { color: COLOR },
  styles,
  render: ({ color }, content) =>
    html`<kbd class="sc-kbd${color && ' sc-fill'}" style="--sc-color:${color}">${enclosed(content)}</kbd>`,
});

export const dropcap = defineShortcode({
  description: 'A large first letter.',
  example: '[dropcap]S[/dropcap]ome text.',
  attrs: { color: COLOR },
  styles,
  render: ({ color }, content) =>
    html`<span class="sc-dropcap" style="--sc-color:${color}">${enclosed(content)}</span>`,
});

export const code = defineShortcode({
  description: 'Code, as it was typed.',
  example: '[code lang="js"]let title = "Title";[/code]',
  attrs: { lang: TOKEN },
  raw: true,
  styles,
  render({ lang }, content) {
    if (lang && /[^\w#+.-]/.test(lang)) wrong('lang', lang, 'one word');
    const language = lang && `language-${lang.toLowerCase()}`;
    // It takes focus so that a keyboard can scroll long lines.
    return html`<pre class="sc-code" tabindex="0"><code class=${language}>${enclosed(content)}</code></pre>`;
  },
});
