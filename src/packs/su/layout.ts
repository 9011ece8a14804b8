// Tabs, folds and columns.
import { accordion, item } from '../../library/layout/accordion.js';
import { html } from '../../markup/index.js';
import { defineShortcode, type Pack } from '../../shortcode/index.js';
import { say } from '../../words/words.js';
import { block, builtIn, cell, isYes, like, link, row, tabPanel, tabSet, unwrap } from '../shared/index.js';
import { isNewTab, words } from './values.js';

const idOf = (anchor = '') => anchor.replace(/[#\s]/g, '') || undefined;

export const layout: Pack = {
  su_tabs: defineShortcode({
    description: 'Content in tabs.',
    example: '[su_tabs][su_tab title="One"]Some text.[/su_tab][su_tab title="Two"]More text.[/su_tab][/su_tabs]',
    children: ['su_tab'],
    render({ active = '', vertical, style, anchor_in_url }, content, call) {
      // A number past the end means the last tab.
      const nth = Math.min(parseInt(active), content?.calls.length ?? 0);
      const placement = isYes(vertical) || style === '3' ? 'start' : undefined;
      const attrs = { selected: nth > 1 ? nth - 1 : undefined, placement, hash: isYes(anchor_in_url) };
      return content && tabSet(attrs, content, call);
    },
  }),
  su_tab: defineShortcode({
    description: 'One tab. One that was a link has that link in it.',
    render({ title, anchor, disabled, url, target }, content, call) {
      const way = url && html`<p>${link(url, words(title), call, isNewTab(target))}</p>`;
      const attrs = { title: words(title), id: idOf(anchor), disabled: isYes(disabled) };
      return tabPanel(attrs, [way, content], call);
    },
  }),
  su_accordion: { ...like(accordion, () => ({})), children: ['su_spoiler'] },
  su_spoiler: defineShortcode({
    description: 'Content that opens on a click.',
    render({ title, open, anchor }, content, call) {
      const inside = idOf(anchor) ? html`<div id=${idOf(anchor)}>${content}</div>` : content;
      return builtIn(item, { title: words(title) || say('Details'), open: isYes(open) }, inside, call);
    },
  }),
  su_expand: {
    ...like(item, ({ more_text }) => ({ title: words(more_text) || say('More') })),
    description: 'Content that opens on a click.',
  },
  su_row: {
    description: 'Columns that stack when narrow.',
    children: ['su_column'],
    render: (_, content, call) => content && row(content, call),
  },
  su_column: defineShortcode({
    description: 'One column.',
    render: ({ size = '1/2' }, content, call) => cell(size.replace('-', '/'), content, call),
  }),
  su_list: block,
  su_frame: unwrap,
  su_animate: unwrap,
};
