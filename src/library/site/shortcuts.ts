import { html } from '../../markup/index.js';
import { defineShortcode } from '../../shortcode/index.js';
import { howMany, wholeNumber } from '../../widgets/parts.js';
import { MENU_NAME } from '../../widgets/types/menu.js';
import { DEPTH } from '../../widgets/types/pages.js';
import { TITLE, typedWidget } from './widget.js';

const headingOf = (title?: string, content?: { text: string } | null) => ({
  heading: content?.text.trim() || title,
});

export const sidebar = defineShortcode({
  description: 'A copy of a widget area of this page.',
  example: '[sidebar id="secondary" tabs]',
  attrs: {
    id: { type: 'token', required: true, description: 'The id or selector of the area.' },
    tabs: { type: 'boolean', description: 'Show its widgets as tabs.' },
  },
  render: ({ id, tabs }) => html`<sc-widget from=${id} layout=${tabs ? 'tabs' : 'stack'}></sc-widget>`,
});

export const recentPosts = defineShortcode({
  description: 'The newest posts. Enclosed text is the heading.',
  example: '[recent-posts posts="3"]Latest walks[/recent-posts]',
  attrs: { posts: howMany(5), title: TITLE },
  render: ({ posts, title }, content, call) =>
    typedWidget(
      'recent-posts',
      { number: wholeNumber('posts', posts), ...call.attrs },
      headingOf(title, content),
    ),
});

export const menu = defineShortcode({
  description: 'A navigation menu. Enclosed text is the heading.',
  example: '[menu name="main"]',
  attrs: { name: { ...MENU_NAME, required: true }, title: TITLE },
  render: ({ title }, content, call) => typedWidget('menu', call.attrs, headingOf(title, content)),
});

export const sitemap = defineShortcode({
  description: 'The pages of the site. Enclosed text is the heading.',
  example: '[sitemap title="All pages" depth="2"]',
  attrs: { title: TITLE, depth: DEPTH },
  render: ({ title }, content, call) => typedWidget('pages', call.attrs, headingOf(title, content)),
});
