import assert from 'node:assert/strict';
import { test } from 'node:test';
import { library } from 'sidecode/library';
import { template } from 'sidecode/shortcode';
import { builtIns, source } from './support.js';

const limited = () => builtIns({ source, trust: 'limited' });

for (const typed of [
  '[iframe src="/a"]',
  '[contact action="/send"]',
  '[sidebar id="secondary"]',
  '[widget src="/a#b"]',
  '[widget FROM="#b"]',
  '[widget type="meta" refresh="1"]',
  '[tabs sidebar="secondary"]',
  '[map lat=1 lng=2 eager]',
  '[if page="logged-in"]a[/if]',
  '[if page="home, admin-bar"]a[/if]',
  '[if page="role-editor"]a[/if]',
  '[button url="steam://run/1"]Go[/button]',
  '[audio steam://run/1]',
  '[video flv="steam://run/1"]',
  '[embed]steam://run/1[/embed]',
]) {
  test(`${typed} needs full trust`, () => {
    assert.notEqual(builtIns().expand(typed), typed);
    const codes = limited();
    assert.equal(codes.expand(typed), typed);
    assert.match(codes.errors.join(), /needs full trust/);
  });
}

test('limited trust runs the example of every other built-in', async () => {
  const refused = [];
  for (const [tag, { example }] of Object.entries(library)) {
    const codes = limited();
    await codes.expandAsync(example);
    if (/trust/.test(codes.errors.join())) refused.push(tag);
  }
  assert.deepEqual(refused, ['sidebar', 'iframe', 'contact']);
});

test('an author may ask what kind of page it is, and embed a video that loads at once', () => {
  const codes = limited();
  assert.equal(codes.expand('[if page="single-post, Category-walks, postid-7"]a[else]b[/if]'), 'b');
  assert.match(codes.expand('[embed eager]https://vimeo.com/42[/embed]'), /<iframe/);
  assert.deepEqual(codes.errors, []);
});

test('an owner’s template may pass on an author’s words, but not an address', () => {
  const codes = limited();
  codes.add(
    'booking',
    template('[iframe src="/book" title="$title"][contact action="/send" success="$title"]'),
  );
  codes.add('any', template('[iframe src="$url"]'));
  assert.match(codes.expand('[booking title="Walks"]'), /<iframe[^>]* title="Walks".*data-success="Walks"/);
  assert.equal(codes.expand('[any url="/a"]'), '[any url="/a"]');
  assert.equal(codes.errors.length, 1);
});
