import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { date } from 'sidecode/library';
import { Shortcodes } from 'sidecode/shortcode';

process.env.TZ = 'Europe/Berlin';

/** The words that `[date]` gives on a page in `lang`, or its error. */
function shown(value, format = 'c', lang = 'en') {
  globalThis.document = { documentElement: { lang } };
  let failure;
  const shortcodes = new Shortcodes({ onError: (error) => (failure = error.message) });
  shortcodes.add('date', date);
  const html = shortcodes.expand(`[date value="${value}" format="${format}"]`);
  return failure ?? html.replace(/<.*?>/g, '');
}

test('a day may be typed in any way that leaves no doubt', () => {
  for (const [value, lang] of [
    ['2025-4-17'],
    ['2025/04/17'],
    ['17.4.2025'],
    ['17/04/2025'],
    ['4/17/2025'],
    ['April 17th, 2025'],
    ['Thursday, 17th of APRIL 2025'],
    ['17 Apr. 2025'],
    ['17\xa0avril 2025', 'fr'],
    ['17 de abril de 2025', 'es'],
    ['17 kwietnia 2025', 'pl_PL'],
    ['17 апреля 2025', 'ru'],
  ]) {
    assert.equal(shown(value, 'c', lang), '2025-04-17T00:00:00+02:00', value);
  }
  assert.equal(shown('01.02.2025', 'Y-m-d'), '2025-02-01');
  assert.equal(shown('02/02/2025', 'Y-m-d'), '2025-02-02');
});

test('so may a time', () => {
  for (const [time, expected] of [
    ['9:05', '09:05'],
    ['at 6pm', '18:00'],
    ['12:30 A.M.', '00:30'],
    ['12 pm', '12:00'],
    ['10:00 UTC', '12:00'],
    ['10:00 GMT-3', '15:00'],
    ['10:00:00 +0530', '06:30'],
    ['6:00 pm EDT', '00:00'],
  ]) {
    assert.equal(shown(`2025-04-17 ${time}`, 'H:i'), expected, time);
  }
});

test('what is in doubt is refused, with the spelling to use', () => {
  for (const value of ['01/02/2025', '1.2.25', '30 Feb 2025', 'April 2025', 'tomorrow', '17 avril 2025'])
    assert.match(shown(value), /must be a date such as 2030-12-31/, value);
  for (const time of ['noon', '18', '18.30', '9:60', '9:00 IST'])
    assert.match(shown(`2025-04-17 ${time}`), /must be a date such as/, time);
});

test('what the formats write is read back', () => {
  const moment = fc.date({ min: new Date('1980-01-01'), max: new Date('2099-01-01'), noInvalidDate: true });
  const format = fc.constantFrom('c', 'r', 'l, F jS, Y g:i:s a T', 'd.m.Y H:i:s P', 'D M j H:i:s O Y');
  const property = fc.property(moment, format, (moment, format) => {
    assert.equal(shown(shown(moment.toJSON(), format), 'U'), `${Math.floor(moment / 1000)}`);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test('the rarer letters', () => {
  assert.equal(
    shown('2025-04-17T14:26:40.25Z', 'B v u I p T X x'),
    '643 250 250000 1 +02:00 CEST +2025 2025',
  );
  assert.equal(shown('2025-01-17', 'B I T'), '000 0 CET');
});

test('a month is declined beside its day, and only there', () => {
  for (const [lang, format, expected] of [
    ['pl', 'j F Y', '17 kwietnia 2025'],
    ['pl', 'F Y', 'kwiecień 2025'],
    ['ru', 'F jS, Y', '17 апреля, 2025'],
    ['cs', 'd. F', '17. dubna'],
    ['el', 'j F', '17 Απριλίου'],
    ['el', 'F Y', 'Απρίλιος 2025'],
    ['ca', 'j F', '17 abril'],
    ['de', 'F j', 'April 17'],
    ['ja', 'F j', '4月 17'],
  ]) {
    assert.equal(shown('2025-04-17', format, lang), expected);
  }
});
