import assert from 'node:assert/strict';
import { replace } from '@wordpress/shortcode';
import { html, Shortcodes } from 'sidecode/shortcode';
import { faster, interleaved } from './measure.js';
import { post, TAGS } from './posts.js';

const codes = new Shortcodes();
codes.add(TAGS, ({ id }, content) => html`<span data-id="${id}">${content}</span>`);

const render = ({ attrs, content = '' }) => `<span data-id="${attrs.named.id}">${content}</span>`;
const ours = (text) => codes.expand(text);
const theirs = (text) => TAGS.reduce((result, tag) => replace(tag, result, render), text);

/** Reading a character makes the engine finish a string that it had only planned. */
const timed = (expand, texts) => () => {
  const start = performance.now();
  for (const text of texts) expand(text).charCodeAt(1);
  return performance.now() - start;
};

async function compare(work, texts, rounds, target) {
  assert.equal(ours(texts[0]), theirs(texts[0]));
  const times = await interleaved({ ours: timed(ours, texts), theirs: timed(theirs, texts) }, rounds, 3);
  return faster(`${work}, beside @wordpress/shortcode`, times.ours, times.theirs, target);
}

export async function* strings() {
  yield compare(
    'Strings: 500 posts of 6 KB',
    Array.from({ length: 500 }, (_, seed) => post(10, seed)),
    21,
    3,
  );
  yield compare('Strings: one text of 600 KB', [post(1000)], 21, 50);
}
