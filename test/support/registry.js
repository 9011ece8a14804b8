import { html, Shortcodes } from 'sidecode/shortcode';

/** The same few shortcodes for strings and pages. It is serialised into pages, so it uses only its arguments. */
export function addSamples(shortcodes, html) {
  shortcodes.add('say', ({ v }) => v);
  shortcodes.add('em', (_, content) => html`<em>${content}</em>`);
  shortcodes.add('card', (_, content) => html`<div class="card">${content}</div>`);
  shortcodes.add('rule', () => html`<hr />`);
  shortcodes.add('bare', (_, content) => content);
  shortcodes.add('none', () => {});
  shortcodes.add('twice', (_, content) => html`<span>${content}|${content}</span>`);
  shortcodes.add('pick', ({ n }, content) => content.split('or')[n]);
  shortcodes.add('raw', (_, content) => html`<pre>${content}</pre>`, { raw: true });
  shortcodes.add('bad', () => {
    throw new Error('out of order');
  });
}

/** A registry with the samples. Its `errors` are the messages of the shortcodes that failed. */
export function sampleRegistry(options) {
  const errors = [];
  const codes = new Shortcodes({ onError: ({ message }) => errors.push(message), ...options });
  addSamples(codes, html);
  return Object.assign(codes, { errors });
}

/** Property tests are seeded, so that a failure can be repeated. */
export const seeded = (numRuns = 500) => ({ seed: 2026, numRuns });
