import { assert, becomes, openPage, scriptTag } from '../support/kit.js';

const HEAD = `${scriptTag('data-shortcodes=".post" data-trust="limited"')}
  <script>Sidecode.add('fetch', ({ src }) => 'GOT ' + src, { attrs: { src: { privileged: true } } })</script>
  <template data-shortcode="news" data-defaults="url=/all count=1">[fetch src="$url" title="$title"]</template>
  <template data-shortcode="news" data-version="sport" data-defaults="url=/sport">[fetch src="$url/$count"]</template>
  <template data-shortcode="weather" data-alias="fetch" data-defaults="src=/weather"></template>`;

describe('a page’s templates under limited trust', () => {
  it('take defaults as the owner’s, and values as the author’s', async () => {
    const allowed = ['[news title=Mine]', '[news version=sport]', '[weather]'];
    const refused = ['[news url=/mine]', '[news url]', '[news version=sport count=2]', '[weather src=/mine]'];
    const page = await openPage(`<p class="post">${[...allowed, ...refused].join('|')}</p>`, { head: HEAD });
    await becomes(
      () => page.locator('.post').textContent(),
      ['GOT /all', 'GOT /sport/1', 'GOT /weather', ...refused].join('|'),
    );
    const errors = await page.errors();
    assert.equal(errors.filter((error) => error.includes('needs full trust')).length, refused.length);
  });
});
