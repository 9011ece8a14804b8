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
  text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, (character) => ENTITIES[character]!);
