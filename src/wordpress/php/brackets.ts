// Inside HTML tags, WordPress hides brackets as entities while it expands the text around them. Handlers see
// those entities in their content, and the author's own are respelled, so both belong to its answers.
import { replaceEach } from '../../markup/text-builder.js';

const BRACKET = /[[\]]/g;
const HIDDEN_BRACKET = /&#9[13];/g;

export const hideBrackets = (text: string): string =>
  replaceEach(text, BRACKET, (bracket) => (bracket === '[' ? '&#91;' : '&#93;'));

export const showBrackets = (text: string): string =>
  replaceEach(text, HIDDEN_BRACKET, (entity) => (entity === '&#91;' ? '[' : ']'));

/** Gives the author's bracket entities a leading zero, so that `showBrackets` leaves them alone. */
export const respellBracketEntities = (text: string): string =>
  replaceEach(text, HIDDEN_BRACKET, (entity) => `&#0${entity.slice(2)}`);
