import { decodeEntities } from '../../markup/index.js';
import { attributesOf } from '../../markup/tags.js';

/** The fields of a widget. */
export type Instance = Readonly<Record<string, unknown>>;

function parsed(json: string): Instance | undefined {
  try {
    return Object((JSON.parse(json) as { instance?: unknown }).instance) as Instance;
  } catch {
    return undefined;
  }
}

/** Reads the JSON in the hidden field. The wrappers that follow the fields are often not escaped as they should be. */
export function instanceIn(markup: string): Instance | undefined {
  const start = markup.search(/<input\s/i);
  if (start < 0) return undefined;
  for (const { name, value } of attributesOf(markup.slice(start))) {
    if (name !== 'value') continue;
    const json = decodeEntities(value);
    return parsed(json) ?? parsed(`${json.slice(0, json.lastIndexOf(',"args":'))}}`);
  }
}
