// What takes a whole Chromium: another time zone.
import { test } from 'node:test';
import { becomes, openPage } from '../support/pages.js';
import { SITE, texts } from '../support/widgets.js';

test('dates never follow the visitor’s zone', async (t) => {
  const page = await openPage(
    t,
    `<sc-widget source="/source.json" type="recent-posts" show_date tag="t10"></sc-widget>
    <sc-widget source="/source.json" type="calendar" month="2024-01"></sc-widget>`,
    { routes: { '/source.json': JSON.stringify(SITE) }, timezoneId: 'Asia/Tokyo' },
  );
  await becomes(() => texts(page, '.post-date'), ['May 2, 2024', 'January 31, 2024']);
  await becomes(() => texts(page, 'tbody a'), ['31']);
});
