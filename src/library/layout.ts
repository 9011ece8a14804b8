// Shortcodes that arrange their content: tabs, accordions and columns.
import { html } from '../markup/index.js';
import { defineShortcode, type Call, type RawAttrs } from '../shortcode/index.js';
import { BOOLEAN, enclosed, inRange, NUMBER, sibling, TEXT, TOKEN, wrong } from './checks.js';
import family from './family.css?inline';
import own from './layout.css?inline';

export const styles = family + own;

const TITLE = { required: true } as const;

/** `remember` is a key, or else a boolean, for which the tabber makes a key of its own. */
function memoryKey(attrs: RawAttrs): string | undefined {
  const isBare = Object.entries(attrs).some(
    ([name, value]) => +name >= 0 && /^remember$/i.test(String(value)),
  );
  const key = String(attrs.remember ?? isBare);
  return /^(?:0|false|no|off)$/i.test(key) ? undefined : key.replace(/^(?:1|true|yes|on)$/i, '');
}

export const tabs = defineShortcode({
  description: 'Content in tabs.',
  example: '[tabs][tab title="One"]Some text.[/tab][tab title="Two"]More text.[/tab][/tabs]',
  attrs: {
    selected: { type: 'token', description: 'An id, or an index from 0.' },
    label: TEXT,
    variant: { options: ['underline', 'pills', 'boxed'] },
    placement: { options: ['top', 'bottom', 'start', 'end'] },
    overflow: { options: ['scroll', 'menu', 'wrap'] },
    activation: { options: ['auto', 'manual', 'hover'] },
    collapse: NUMBER,
    cycle: NUMBER,
    hash: BOOLEAN,
    remember: TOKEN,
    sidebar: { ...TOKEN, privileged: true },
    widgets: TOKEN,
    titles: TOKEN,
  },
  render(attrs, content, call) {
    const hasTabs = content?.calls.some(({ tag }) => tag === sibling(call, 'tabs', 'tab'));
    return html`<sc-tabber
      class="sc-tabs"
      selected=${attrs.selected}
      label=${attrs.label}
      variant=${attrs.variant}
      placement=${attrs.placement}
      overflow=${attrs.overflow}
      activation=${attrs.activation}
      collapse=${attrs.collapse && inRange('collapse', attrs.collapse, 0, 9999)}
      cycle=${attrs.cycle && inRange('cycle', attrs.cycle, 0, 9999)}
      ?hash=${attrs.hash}
      remember=${memoryKey(attrs)}
      sidebar=${attrs.sidebar}
      widgets=${attrs.widgets ?? (hasTabs ? '.sc-tab' : null)}
      titles=${attrs.titles}
      >${attrs.sidebar ? content : enclosed(content)}</sc-tabber
    >`;
  },
});

export const tab = defineShortcode({
  description: 'One tab.',
  example: tabs.example,
  attrs: { title: TITLE, id: TOKEN, disabled: BOOLEAN },
  render: ({ title, id, disabled }, content) =>
    html`<section class="sc-tab" id=${id} ?data-tab-disabled=${disabled}>
      <h3>${title}</h3>
      ${enclosed(content)}
    </section>`,
});

/** For each accordion, the `name` that keeps one of its items open. An item starts afresh for those inside it. */
const groups = new WeakMap<Call, string | null>();
const groupOf = (call: Call | null): string | null | undefined =>
  call && (groups.has(call) ? groups.get(call) : groupOf(call.parent));

export const accordion = defineShortcode({
  description: 'Items that open one at a time.',
  example:
    '[accordion][item title="One" open]Some text.[/item][item title="Two"]More text.[/item][/accordion]',
  attrs: { multiple: BOOLEAN },
  styles,
  render({ multiple }, content, call) {
    groups.set(call, multiple ? null : call.id);
    return html`<div class="sc-accordion">${enclosed(content)}</div>`;
  },
});

export const item = defineShortcode({
  description: 'One item of an accordion.',
  example: accordion.example,
  attrs: { title: TITLE, open: BOOLEAN },
  styles,
  render({ title, open }, content, call) {
    groups.set(call, null);
    return html`<details class="sc-item sc-card" name=${groupOf(call.parent)} ?open=${open}>
      <summary>${title}</summary>
      ${enclosed(content)}
    </details>`;
  },
});

export const toggle: typeof item = {
  ...item,
  description: 'Content that opens on a click.',
  example: '[toggle title="Title"]Some text.[/toggle]',
};

export const columns = defineShortcode({
  description: 'Columns that stack when narrow.',
  example: '[columns][column size="1/3"]Some text.[/column][column]More text.[/column][/columns]',
  styles,
  render: (_, content) => html`<div class="sc-columns">${enclosed(content)}</div>`,
});

function shareOfRow(size: string): number {
  const [, part, whole = 100] = /^([\d.]+) ?(?:%|\/ ?(\d+))$/.exec(size) ?? [];
  const share = Number(part) / Number(whole);
  return share > 0 && share <= 1 ? share : wrong('size', size, 'a fraction such as 1/3');
}

export const column = defineShortcode({
  description: 'One column.',
  example: columns.example,
  attrs: { size: TOKEN },
  styles,
  render: ({ size }, content) =>
    html`<div class="sc-column" style="--_sc-size:${size && shareOfRow(size)};flex-grow:${size && 0}">
      ${enclosed(content)}
    </div>`,
});
