const DAY = 864e5;

const pad = (value: number, length = 2) => `${value}`.padStart(length, '0');

/** The number of a calendar day. Unlike the time between two dates, it knows no summer time. */
export const dayNumber = (date: Date): number =>
  Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY;

/** PHP's `date()`, in the reader's time zone and with the names of `locale`. */
export function phpDate(format: string, date: Date, locale: string): string {
  // The numbers are Gregorian, so the names must be too, though Persian has months of its own.
  const name = (options: Intl.DateTimeFormatOptions) =>
    date.toLocaleDateString(locale, { ...options, calendar: 'gregory' });
  const spell = (pattern: string) => phpDate(pattern, date, 'en');
  const [year, month, day, hour] = [date.getFullYear(), date.getMonth() + 1, date.getDate(), date.getHours()];
  const weekday = date.getDay() || 7;
  const offset = -date.getTimezoneOffset();
  const dayOfYear = (of: Date) => dayNumber(of) - Date.UTC(of.getFullYear(), 0) / DAY;
  // An ISO week belongs to the year that has its Thursday.
  const thursday = new Date(year, month - 1, day + 4 - weekday);

  const letters: Record<string, string | number | (() => string)> = {
    d: pad(day),
    D: () => name({ weekday: 'short' }),
    j: day,
    l: () => name({ weekday: 'long' }),
    N: weekday,
    S: (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : null) ?? 'th',
    w: weekday % 7,
    z: dayOfYear(date),
    W: pad(Math.floor(dayOfYear(thursday) / 7) + 1),
    o: thursday.getFullYear(),
    F: () => name({ month: 'long' }),
    m: pad(month),
    M: () => name({ month: 'short' }),
    n: month,
    t: new Date(year, month, 0).getDate(),
    L: new Date(year, 2, 0).getDate() - 28,
    Y: year,
    y: pad(year % 100),
    a: hour < 12 ? 'am' : 'pm',
    A: hour < 12 ? 'AM' : 'PM',
    g: hour % 12 || 12,
    G: hour,
    h: pad(hour % 12 || 12),
    H: pad(hour),
    i: pad(date.getMinutes()),
    s: pad(date.getSeconds()),
    e: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    T: () => date.toLocaleTimeString('en', { timeZoneName: 'short' }).split(' ').pop()!,
    P: `${offset < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(offset) / 60))}:${pad(Math.abs(offset) % 60)}`,
    O: () => spell('P').replace(':', ''),
    Z: offset * 60,
    c: () => spell('Y-m-d\\TH:i:sP'),
    r: () => spell('D, d M Y H:i:s O'),
    U: Math.floor(+date / 1000),
  };
  return format.replace(/\\(.)|[a-z]/gi, (letter, escaped?: string) => {
    const value = escaped ?? letters[letter] ?? letter;
    return typeof value === 'function' ? (letters[letter] = value()) : `${value}`;
  });
}
