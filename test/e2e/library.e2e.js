// The built-ins in a post of a real WordPress, under its theme, with WordPress's own shortcodes switched off.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { axeViolations, becomes, visit } from '../support/pages.js';
import { startWordPress } from './support/wordpress.js';

const POST = `[dropcap]T[/dropcap]ake [highlight]boots[/highlight] and press [kbd]P[/kbd].

[button url="/a--b/"]Book[/button] [button url="/map/" color="#fe0" size="small"]Map[/button]

[notice type="warning" title="Tide"]
First paragraph.

Second paragraph.
[/notice]

[quote cite="The board" url="/board/"]Mind the creek.[/quote]

[columns]
[column size="1/3"][box title="Out"]By the bank.[/box][/column]
[column][accordion]
[item title="Dogs" open]On a lead.[/item]
[item title="Mud"]Always.[/item]
[/accordion][/column]
[/columns]

[code lang="js"]
ring("twice");
[/code]

[gallery ids="IDS"]

[caption align="aligncenter" width="300"]<img src="FILE" alt="Green" width="600" height="400"> A "green" field[/caption]

[map lat="52.96" lng="-1.02" height="160"]

[share]

[contact action="/send/"]`;

const site = await startWordPress();
const id = site.php(
  `$ids = array_map(function ($n) {
    $image = imagecreatetruecolor(600, 400);
    imagefill($image, 0, 0, 0x206040 * $n);
    imagepng($image, $file = wp_upload_dir()['path'] . "/$n.png");
    $id = wp_insert_attachment(['post_title' => "Field $n", 'post_excerpt' => "Field $n", 'post_mime_type' => 'image/png'], $file);
    wp_update_attachment_metadata($id, wp_generate_attachment_metadata($id, $file));
    return $id;
  }, [1, 2, 3]);
  $text = strtr($input, ['IDS' => join(' ,', array_reverse($ids)), 'FILE' => wp_get_attachment_url($ids[0])]);
  echo wp_insert_post(['post_title' => 'Built-ins', 'post_status' => 'publish', 'post_content' => $text]);`,
  POST,
);
fs.writeFileSync(
  path.join(site.root, 'wp-content/mu-plugins/library.php'),
  `<?php add_action('wp_head', function () {
    remove_all_shortcodes();
    echo '<script src="/dist/sidecode.js" data-shortcodes=".entry-content"></script>';
  });`,
);

for (const width of [360, 1280]) {
  test(`a published post of built-ins fits its theme at ${width} px`, async (t) => {
    const page = await visit(t, `${site.url}/?p=${id}`, { viewport: { width, height: 800 } });
    const post = page.locator('.entry-content');
    await becomes(() => post.locator('.gallery-caption').allInnerTexts(), ['Field 3', 'Field 2', 'Field 1']);
    assert.doesNotMatch(await post.innerText(), /\[/);
    assert.equal(await post.locator('.sc-button').first().getAttribute('href'), '/a--b/');
    assert.equal(await post.locator('.sc-code').innerText(), 'ring("twice");');
    assert.deepEqual([await page.errors(), await axeViolations(page)], [[], []]);

    const column = await post.locator('p').first().boundingBox();
    for (const block of await post.locator('> [class|=sc]').all()) {
      const { x, width } = await block.boundingBox();
      const isInColumn = x > column.x - 1 && x + width < column.x + column.width + 1;
      assert.ok(isInColumn, await block.getAttribute('class'));
    }
  });
}
