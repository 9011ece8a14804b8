// The TinyMCE plugin in WordPress's classic editor, set up by the lines in the manual.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { builderOn } from '../elements/builder/support.js';
import { visit } from '../support/pages.js';
import { startWordPress } from './support/wordpress.js';

const site = await startWordPress();
const theme = `${site.root}/wp-content/themes/twentytwentyone`;
const [, lines] = /```php\n(.*?)```/s.exec(fs.readFileSync('docs/builder.md', 'utf8'));
fs.appendFileSync(
  `${theme}/functions.php`,
  `${lines}add_filter('use_block_editor_for_post', '__return_false');`,
);
for (const file of ['sidecode.js', 'sidecode-builder.js'])
  fs.copyFileSync(`dist/${file}`, `${theme}/${file}`);

test('an author builds and formats, and the post is saved with shortcodes', async (t) => {
  const id = site.php(`update_user_meta(1, 'rich_editing', 'true');
    echo wp_insert_post(['post_title' => 'Tides', 'post_content' => "[highlight]Low[/highlight] water\\n\\nCareful"]);`);
  const page = await visit(t, `${site.url}/wp-login.php`);
  await page.request.post(page.url(), { form: { log: 'admin', pwd: 'admin' }, maxRedirects: 0 });
  await page.goto(`${site.url}/wp-admin/post.php?post=${id}&action=edit`);
  const text = page.frameLocator('#content_ifr');
  const builder = builderOn(page);
  await text.locator('mark.sc-highlight').waitFor();

  await text.getByText('Careful').click({ clickCount: 3 });
  await page.getByLabel('Formats').click();
  await page.getByRole('menuitem', { name: 'Warning notice' }).click();
  await text.locator('.sc-notice-warning').waitFor();

  await text.locator('mark').click();
  await page.getByLabel('Shortcodes').click();
  await builder.field('color').fill('pink');
  await builder.insert();

  await page.getByRole('button', { name: 'Save Draft' }).click();
  await page.getByText('Post draft updated').waitFor();
  assert.equal(
    site.php('echo get_post($input)->post_content;', Number(id)),
    '[highlight color="pink"]Low[/highlight] water\r\n\r\n[notice type="warning"]Careful[/notice]',
  );
});
