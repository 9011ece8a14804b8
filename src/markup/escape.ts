import { replaceEach } from './text-builder.js';

const SPECIAL = /[&<>"']/g;
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** `text` as HTML that stays text, between tags and in a quoted attribute. */
export const escapeHtml = (text: string): string =>
  replaceEach(text, SPECIAL, (character) => ENTITIES[character]!);
