// What the WordPress source assumes of the REST API, on a site that is set up in less usual ways.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { createSource } from 'sidecode/widget';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();
fs.writeFileSync(
  `${site.root}/wp-content/mu-plugins/unusual.php`,
  `<?php add_filter('rest_url_prefix', fn() => 'api');
  add_action('init', fn() => register_taxonomy('birdGroup', 'post', ['show_in_rest' => true, 'rest_base' => 'groups', 'rest_namespace' => 'birds/v1']));
  add_action('init', fn() => register_taxonomy('hidden', 'post'));`,
);
site.php(`
  update_option('timezone_string', 'Pacific/Auckland');
  $GLOBALS['wp_rewrite']->set_permalink_structure('/%postname%/'); flush_rewrite_rules(false);
  wp_delete_post(1, true);
  $add = fn($title, $date, $more = []) => wp_insert_post(['post_title' => $title, 'post_date' => $date, 'post_status' => 'publish'] + $more);
  stick_post($add('Sticky', '2024-01-31 23:59:59'));
  wp_set_object_terms($add('First', '2024-02-01 00:00:00', ['post_content' => str_repeat('Mud ', 60)]), 'Waders', 'birdGroup');
  $add('Members', '2024-02-29 23:59:59', ['post_password' => 'x', 'post_content' => 'Secret']);
  for ($i = 0; $i < 197; $i++) $add('Old', '2020-01-01 12:00:00');`);

for (const root of ['', '/api/', '/?rest_route=/']) {
  const source = createSource(site.url + root);

  test(`at "${root}", a sticky post keeps its place and a protected one its text`, async () => {
    const posts = await source.posts({ number: 3, excerpt: true });
    assert.deepEqual(
      posts.map(({ title, excerpt }) => [title, excerpt.replace(/^(Mud ){54}Mud/, 'Mud')]),
      [
        ['Protected: Members', ''],
        ['First', 'Mud…'],
        ['Sticky', ''],
      ],
    );
  });

  test(`at "${root}", days are the site’s, and lead to its archives`, async () => {
    const { days, previous, next } = await source.days('2024-02', Infinity);
    assert.deepEqual(
      [...days, previous, next].map((period) => period?.url.replace(site.url, '')),
      ['/?m=20240229', '/?m=20240201', '/?m=202401', undefined],
    );
  });

  test(`at "${root}", paging ends at a last page that is full`, async () => {
    assert.equal((await source.posts({ number: 500 })).length, 200);
  });

  test(`at "${root}", a site’s own taxonomy is read, if it is public`, async () => {
    const [term] = await source.terms({ taxonomy: 'birdGroup', limit: 45 });
    assert.deepEqual([term.title, term.count], ['Waders', 1]);
    await assert.rejects(source.terms({ taxonomy: 'hidden', limit: 45 }), /hidden.*rest_forbidden/);
  });
}
