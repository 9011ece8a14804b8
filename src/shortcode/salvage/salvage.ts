// The general rule for tags that no pack knows.
import { html } from '../../markup/html.js';
import type { AnyDefinition } from '../spec.js';

/** Keeps the content of a tag that nobody knows, and reports the tag. */
export const salvage: AnyDefinition = {
  description: 'A tag that is not known. What it held for a visitor is kept.',
  hidden: (_, tag) => /member|logg?(?:ed)?[_-]?in|privat|restrict/.test(tag),
  render(_, content, call) {
    call.report('is unknown, so what it held was salvaged');
    return content && html`<div>${content}</div>`;
  },
};
