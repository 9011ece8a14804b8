// The whole script on pages that a real WordPress serves, with text that WordPress has rewritten.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { Shortcodes } from 'sidecode/shortcode';
import { becomes, visit } from '../support/pages.js';
import { seeded } from '../support/registry.js';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();

const POST = `Lead in [notice type="warning" title="Don't wade -- it's 2 m deep"]
The creeks fill first.

Leave by [highlight]noon[/highlight].
[/notice]

[tabs]
[tab title="Day 1"]Arrive[/tab]
[tab title="Q&A"]Ask[/tab]
[/tabs]

[button url="/maps/a--b-300x200.png?x=1&y=2"]The map[/button]

[code lang="js"]
let s = "a";

i--;
[/code]

Type [[year]] for the year.`;

const id = site.php(
  `$id = wp_insert_post(wp_slash(['post_title' => 'Tides', 'post_status' => 'publish', 'post_content' => $input]));
  wp_insert_comment(['comment_post_ID' => $id, 'comment_author' => '[year]', 'comment_content' => '[notice]From a visitor[/notice]']);
  echo $id;`,
  POST,
);
fs.writeFileSync(
  path.join(site.root, 'wp-content/mu-plugins/sidecode.php'),
  `<?php add_action('wp_head', function () {
    echo '<script src="/dist/sidecode.js" data-tabs=".widget-area" data-shortcodes="#page"></script>';
  });`,
);

test('a published post expands as it was typed, and its sidebar is tabs', async (t) => {
  const page = await visit(t, `${site.url}/?p=${id}`);
  const post = page.locator('.entry-content');
  await becomes(() => post.getByRole('tab').allTextContents(), ['Day 1', 'Q&A']);
  assert.match(
    await post.locator('.sc-notice').innerText(),
    /^Don’t wade — it’s 2 m deep\s+The creeks fill first\.\s+Leave by noon\.$/,
  );
  assert.equal(
    await post.getByRole('link', { name: 'The map' }).getAttribute('href'),
    '/maps/a--b-300x200.png?x=1&y=2',
  );
  assert.equal(await post.locator('pre code').textContent(), 'let s = "a";\n\ni--;');
  assert.equal(await post.locator('p:empty, br, p > div').count(), 0);
  assert.deepEqual((await post.textContent()).match(/\[.*?\]/g), ['[year]']);
  assert.ok((await page.locator('.widget-area').getByRole('tab').count()) > 1);
  assert.deepEqual(await page.errors(), []);
});

test('a visitor’s comment is not expanded, though the scope is the whole page', async (t) => {
  const page = await visit(t, `${site.url}/?p=${id}`);
  await page.locator('.sc-notice').waitFor();
  assert.match(await page.locator('.comment-list').textContent(), /\[year\][^]*\[notice\]From a visitor/);
  assert.match(await page.locator('.wp-block-latest-comments').textContent(), /\[year\]/);
});

test('generated tags mean the same after WordPress has rewritten them', () => {
  const word = fc.constantFrom(
    'tide',
    'é',
    '4',
    '12',
    '1.5',
    '50%',
    'a-b',
    'a--b',
    '3x2',
    'so...',
    'Q&A',
    '/x/',
    '(a)',
    'a,',
    '[1]',
    'x:y',
  );
  const value = fc.array(word, { maxLength: 3 }).map((words) => words.join(' '));
  const attribute = fc.record({
    value,
    quote: fc.constantFrom('"', "'"),
    gap: fc.constantFrom(' ', '\n', ', '),
  });
  const samples = fc.sample(fc.array(attribute, { minLength: 1, maxLength: 4 }), seeded(2000));
  const typed = samples.map((attrs) => {
    const written = attrs.map(
      ({ value, quote, gap }, index) => `${index ? gap : ' '}a${index}=${quote}${value}${quote}`,
    );
    return `She said "go [t${written.join('')}] now".`;
  });
  const published = JSON.parse(
    site.php(`echo json_encode(array_map(fn($text) => apply_filters('the_content', $text), $input));`, typed),
  );

  const codes = new Shortcodes();
  const attrs = Object.fromEntries(
    [0, 1, 2, 3].map((index) => [`a${index}`, { type: 'token', default: '' }]),
  );
  let seen;
  codes.add('t', (given) => void (seen = Object.values(given)), { attrs });
  const misread = samples.flatMap((sample, index) => {
    seen = undefined;
    codes.expand(published[index]);
    const meant = [0, 1, 2, 3].map((place) => sample[place]?.value ?? '');
    return JSON.stringify(seen) === JSON.stringify(meant)
      ? []
      : [`${typed[index]} ${published[index]} ${JSON.stringify(seen)}`];
  });
  assert.deepEqual(misread.slice(0, 10), []);
});
