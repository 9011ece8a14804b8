import { library } from 'sidecode/library';
import { packs } from 'sidecode/packs';
import { Shortcodes } from 'sidecode/shortcode';

/** Expands with the library and all packs. Gives the `html`, its `words`, and the `problems` with their lines. */
export async function convert(text, options) {
  const problems = [];
  const codes = new Shortcodes({
    ...options,
    onError: ({ line, message }) => problems.push(`${line}: ${message}`),
  });
  codes.use(library);
  codes.use(packs);
  const html = await codes.expandAsync(text);
  return {
    html,
    problems,
    words: html
      .replace(/<[^>]*>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  };
}
