// Texts to measure with: paragraphs with a link and some emphasis, as a blog has them.

export const TAGS = Array.from({ length: 30 }, (_, index) => `tag${index}`);

const SENTENCE = 'The path follows the sea wall for a mile, then turns inland past the old pump house. ';

/** A paragraph of about 300 bytes. */
const paragraph = (number, call = '') =>
  `<p>${SENTENCE}See <a href="/walks/${number}">the map</a>. ${call} ${SENTENCE}It is <em>muddy</em> in winter. ${SENTENCE.slice(call.length + 32)}</p>\n`;

/** 600 bytes for each call. Half of the calls are lone. */
export function post(calls, seed = 0) {
  let text = '';
  for (let index = 0; index < calls; index++) {
    const number = seed * calls + index;
    const tag = TAGS[number % TAGS.length];
    const call =
      index % 2 ? `[${tag} id="${number}" size="large"]` : `[${tag} id="${number}"]the tide table[/${tag}]`;
    text += paragraph(number, call) + paragraph(number);
  }
  return text;
}
