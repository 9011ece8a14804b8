import { create } from '../../dom/elements.js';

/** The lasting elements of a tabber's shadow root. Controllers add their own buttons to `bar` and `track`. */
export function createView() {
  const tablist = create('div', { part: 'tablist', role: 'tablist', tabindex: -1 });
  const track = create('div', { class: 'track' }, tablist);
  const bar = create('div', { class: 'bar' }, track);
  const panel = create('div', { part: 'panel', id: 'panel' }, create('slot'));
  const frame = create('div', { class: 'frame' }, bar, panel);
  const tabs: HTMLButtonElement[] = [];
  const [lead, rest] = [create('slot', { name: 'sc-lead' }), create('slot', { name: 'sc-rest' })];
  return { lead, rest, frame, bar, track, tablist, panel, tabs };
}

export type View = Readonly<ReturnType<typeof createView>>;
