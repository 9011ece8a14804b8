import { html } from '../markup/index.js';
import { defineShortcode } from '../shortcode/index.js';
import { BOOLEAN, inRange, NUMBER, TOKEN, wrong } from './checks.js';
import { dayNumber, phpDate } from './php-date.js';

const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[t ](\d\d:.*))?$/i;

/** Each unit with how many of it make the next. */
const UNITS = { second: 60, minute: 60, hour: 24, day: 7, week: 4.35, month: 12, year: Infinity };

/** Without a zone it is in the reader's, so that a day is shown as it was written. */
export function readDate(name: string, text: string): Date {
  const [, day, dayOfMonth, time = '00:00'] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${day}T${time}`);
  // Date takes 31 February for a day in March.
  const exists = new Date(day!).getUTCDate() === Number(dayOfMonth) && !isNaN(+date);
  return exists ? date : wrong(name, text, 'a date such as 2030-12-31 or 2030-12-31 18:00');
}

function pageLocale(): string {
  try {
    return new Intl.Locale(document.documentElement.lang.replace('_', '-')).baseName;
  } catch {
    return 'en';
  }
}

function fromNow(date: Date, inDays: boolean): string {
  const now = new Date();
  let amount = inDays ? dayNumber(date) - dayNumber(now) : (+date - +now) / 1000;
  const [unit] = Object.entries(UNITS)
    .slice(inDays ? 3 : 0)
    .find(([, limit]) => {
      if (Math.round(Math.abs(amount)) < limit) return true;
      amount /= limit;
    })!;
  return new Intl.RelativeTimeFormat(pageLocale(), { numeric: 'auto' }).format(
    Math.round(amount),
    unit as keyof typeof UNITS,
  );
}

export const date = defineShortcode({
  description: 'Today, or another date.',
  example: '[date format="l, F j, Y"]',
  attrs: { format: { description: "In PHP's letters." }, value: TOKEN, relative: BOOLEAN },
  render({ format, value, relative }) {
    const moment = value ? readDate('value', value) : new Date();
    const text = relative
      ? fromNow(moment, !value?.includes(':'))
      : format
        ? phpDate(format, moment, pageLocale())
        : moment.toLocaleDateString(pageLocale(), { dateStyle: 'long' });
    return html`<time datetime=${value?.replace(' ', 'T') ?? moment.toJSON()}>${text}</time>`;
  },
});

export const year = defineShortcode({
  description: 'This year, or the years since another.',
  example: '[year since="2020"]',
  attrs: { since: NUMBER },
  render({ since }) {
    const now = new Date().getFullYear();
    return since !== undefined && inRange('since', since, 1, 9999) < now ? `${since}–${now}` : now;
  },
});
