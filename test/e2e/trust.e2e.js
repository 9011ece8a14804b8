// Writers with different roles on a real WordPress, and an Administrator who reads what they saved.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { library } from 'sidecode/library';
import { becomes, eventually, visit } from '../support/pages.js';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();

site.php(
  `foreach (['contributor', 'author'] as $role) wp_insert_user(['user_login' => $role, 'user_pass' => $role, 'role' => $role]);`,
);
fs.writeFileSync(
  path.join(site.root, 'wp-content/mu-plugins/sidecode.php'),
  `<?php add_action('wp_head', function () {
    wp_print_script_tag(['src' => '/dist/web/loader.js'] + (array) get_option('sidecode_test_tag'));
    echo '<template data-shortcode="write">[contact action="/send" success="$thanks"]</template>';
  });`,
);

/** Saves a post through WordPress's filters for that user, and opens it as the Administrator. */
async function read(t, login, text, attributes) {
  const id = site.php(
    `update_option('sidecode_test_tag', $input['attributes']);
    wp_set_current_user(get_user_by('login', $input['login'])->ID);
    kses_init();
    echo wp_insert_post(wp_slash(['post_title' => 'Trial', 'post_status' => 'publish', 'post_content' => $input['text']]));`,
    { login, text: `${text}\n\n[kbd]End[/kbd]`, attributes },
  );
  const page = await visit(t, `${site.url}/wp-login.php`);
  await page.request.post(`${site.url}/wp-login.php`, {
    form: { log: 'admin', pwd: 'admin' },
    maxRedirects: 0,
  });
  await page.goto(`${site.url}/?p=${id}`);
  await page.locator('#wpadminbar').waitFor();
  return Object.assign(page, { post: page.locator('.entry-content').first() });
}

const SCOPE = { 'data-shortcodes': 'auto' };
const LIMITED = { ...SCOPE, 'data-trust': 'limited' };

test('no Contributor shows an Administrator wp-admin or an upload, even under full trust', async (t) => {
  const upload = site.php(
    `echo wp_upload_bits('notes.txt', null, '<form id="x">Type your password</form>')['url'];`,
  );
  const addresses = ['/wp-admin/user-new.php#createuser', '/admin#wpbody', '/wp-login.php', `${upload}#x`];
  site.php(`update_option('permalink_structure', '/%postname%/'); flush_rewrite_rules(false);`);
  t.after(() => site.php(`update_option('permalink_structure', ''); flush_rewrite_rules(false);`));
  const page = await read(
    t,
    'contributor',
    addresses.map((src) => `[widget src="${src}"]`).join('\n\n'),
    SCOPE,
  );
  await becomes(async () => (await page.errors()).length, addresses.length);
  assert.equal((await page.errors()).filter((message) => message.includes('own screens')).length, 3);
  assert.equal(await page.post.locator('form, input').count(), 0);
});

for (const login of ['contributor', 'author']) {
  test(`under limited trust, no built-in gives the ${login} a form, a frame or a part of the site`, async (t) => {
    const privileged = ['iframe', 'contact', 'sidebar'];
    const examples = Object.entries(library).filter(([tag]) => !/^(?:gallery|playlist|post)$/.test(tag));
    const page = await read(t, login, examples.map(([, { example }]) => example).join('\n\n'), LIMITED);
    await page.post.locator('kbd', { hasText: 'End' }).waitFor();
    const refused = (await page.errors()).filter((message) => message.includes('trust'));
    assert.deepEqual(refused.map((message) => /\w+/.exec(message)[0]).sort(), privileged.sort());
    assert.equal(await page.post.locator('form, iframe, sc-widget[src], sc-widget[from]').count(), 0);
  });
}

test('an Author’s own markup raises no trust, and gets no behaviour', async (t) => {
  const text = `<div data-shortcodes class="widget" id="reactiveElementVersions">[contact action="/steal"] [kbd]Inner[/kbd]</div>
    <div class="sc-embed" sc-output="key iframe"><a href="#stay" data-src="/wp-admin/">Play</a></div>`;
  const page = await read(t, 'author', text, { 'data-shortcodes': '.widget', defer: true });
  await page.post.locator('kbd', { hasText: 'Inner' }).waitFor();
  await page.getByRole('link', { name: 'Play' }).click();
  assert.match((await page.errors()).join(), /\[contact\].*trust/);
  assert.equal(await page.post.locator('form, iframe, [sc-output]').count(), 0);
});

test('an Author uses a form that the owner has put in a template', async (t) => {
  const page = await read(t, 'author', '[write thanks="Ta"]', LIMITED);
  await eventually(async () => assert.equal(await page.post.locator('form').getAttribute('action'), '/send'));
});

test('an Administrator’s privileged tags run under full trust', async (t) => {
  const page = await read(t, 'admin', '[contact action="/send"]\n\n[iframe src="/readme.html"]', SCOPE);
  await becomes(() => page.post.locator('form, iframe').count(), 2);
});
