// What the HTML standard says of elements, by their names in lower case.

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s/));

export const VOID = setOf('area base br col embed hr img input link meta source track wbr');

/** Cannot be in a paragraph, or is one of our own elements that is laid out as a block. */
export const BLOCK = setOf(
  'address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table td th tr ul ' +
    'sc-tabber sc-widget',
);

/** Only styles its text, so two halves of it read the same as the whole. */
export const FORMATTING = setOf(
  'a abbr b big cite del em font i ins mark s small span strike strong sub sup u',
);

/** Takes only rows, cells or items as children. */
export const STRUCTURE = setOf('dl ol table tbody tfoot thead tr ul');

/** The browser reads no tags inside it. */
export const RAW_TEXT = setOf('script style textarea');

/** Shows its content as plain text, so a value there cannot be markup. */
export const PLAIN_TEXT = setOf('textarea title');

/** What is inside it is shown or used as typed. */
export const LITERAL = setOf('code kbd pre samp script style template textarea');

const OPENS_BLOCK = new RegExp(`<(?:${[...BLOCK].join('|')})[\\s/>]`, 'i');

export const hasBlock = (html: string): boolean => OPENS_BLOCK.test(html);
