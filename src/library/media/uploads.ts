// The uploaded files that [gallery] and [playlist] name.
import type { AttrsOf, Call } from '../../shortcode/index.js';
import type { Media } from '../../sources/source.js';
import { LIST, needs, TOKEN, wrong } from '../checks.js';

export const UPLOAD_ATTRS = {
  ids: LIST,
  include: LIST,
  orderby: { ...TOKEN, description: 'title, ID or rand.' },
  order: { ...TOKEN, description: 'ASC or DESC.' },
} as const;

/** Throws at once, not in the promise, where there is nothing to ask: `expand` then fails this call alone. */
export function uploads(
  { ids, include, orderby = '', order }: AttrsOf<typeof UPLOAD_ATTRS>,
  { source }: Call,
  kind: string,
): Promise<Media[]> {
  const wanted = ids ?? include ?? needs('the attribute ids, as in ids="…"');
  if (!source?.media) needs('a source that has media');
  return source.media(wanted).then((all) => {
    const files = all.filter(({ mimeType }) => mimeType?.startsWith(kind) ?? true);
    if (!files[0]) wrong('ids', wanted.join(), `ids of the source's ${kind} files`);
    const found = new Set(all.map(({ id }) => `${id}`));
    const missing = wanted.filter((id) => !found.has(id));
    // WordPress's API hides a file that is attached to a draft or a private post.
    if (missing[0])
      console.warn(`Sidecode: the source has no public file with the id ${missing.join(', ')}.`);
    const by = orderby.toLowerCase();
    if (!/^(?:title|id|rand)$/.test(by)) return files;
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sorted = files
      .map((file) => [`${by === 'rand' ? Math.random() : file[by as 'title' | 'id']}`, file] as const)
      .sort(([one], [other]) => compare(one, other))
      .map(([, file]) => file);
    return /^desc$/i.test(order ?? '') ? sorted.reverse() : sorted;
  });
}
