// One tag of HTML, read as the standard's tokenizer reads it.

const NAME = /[^\t\n\f\r />]*/y;
const ATTRIBUTE =
  /[\t\n\f\r /]*([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?/y;

export interface Attribute {
  /** In lower case. */
  readonly name: string;
  /** The name as it is written. */
  readonly spelling: string;
  /** Its HTML, without the quotes. */
  readonly value: string;
  readonly quote: string;
  /** Where the white space before its name starts. */
  readonly start: number;
  readonly valueStart: number;
  readonly end: number;
}

/** Where the name that starts at `from` ends. */
export function nameEnd(html: string, from: number): number {
  if (html[from + 1] === '>') return from + 1;
  NAME.lastIndex = from;
  NAME.test(html);
  return NAME.lastIndex;
}

/** The offset after the `>` of a tag whose name ends at `from`, or 0 if the text ends first. */
export function tagEnd(html: string, from: number): number {
  let end = from;
  for (ATTRIBUTE.lastIndex = from; html[end] !== '>' && ATTRIBUTE.test(html);) end = ATTRIBUTE.lastIndex;
  return html[end] === '>' ? end + 1 : html.indexOf('>', end) + 1;
}

export function attributesOf(tag: string): Attribute[] {
  const attributes: Attribute[] = [];
  ATTRIBUTE.lastIndex = nameEnd(tag, 1);
  for (let match; (match = ATTRIBUTE.exec(tag));) {
    const [, spelling = '', written = ''] = match;
    const quote = /^["']/.test(written) ? written[0]! : '';
    const end = ATTRIBUTE.lastIndex;
    const value = quote ? written.slice(1, -1) : written;
    const valueStart = end - value.length - quote.length;
    attributes.push({
      name: spelling.toLowerCase(),
      spelling,
      value,
      quote,
      start: match.index,
      valueStart,
      end,
    });
  }
  return attributes;
}

/** An attribute like `attribute` with another value, which is HTML. It is always quoted. */
export const withValue = ({ spelling, quote }: Attribute, value: string): string =>
  ` ${spelling}=${quote ? quote + value + quote : `"${value.replaceAll('"', '&quot;')}"`}`;

/** A tag with each attribute replaced by what `rewrite` gives for it, if it gives a string. */
export function rewriteAttributes(
  tag: string,
  rewrite: (attribute: Attribute) => string | undefined,
): string {
  let result = '';
  let copied = 0;
  for (const attribute of attributesOf(tag)) {
    const replacement = rewrite(attribute);
    if (replacement === undefined) continue;
    result += tag.slice(copied, attribute.start) + replacement;
    copied = attribute.end;
  }
  return result + tag.slice(copied);
}
