// Headings as a tree, for strings and for pages.

export interface Entry {
  readonly level: number;
  readonly text: string;
  readonly id: string;
}

export interface Branch extends Entry {
  readonly children: Branch[];
}

/** Each heading goes under the nearest higher one before it. Those more than `depth` deep are left out. */
export function treeOf(entries: readonly Entry[], depth: number): Branch[] {
  const top: Branch[] = [];
  const path: Branch[] = [];
  for (const entry of entries) {
    while (path.length && path.at(-1)!.level >= entry.level) path.pop();
    const branch = { ...entry, children: [] };
    if (path.length < depth) (path.at(-1)?.children ?? top).push(branch);
    path.push(branch);
  }
  return top;
}

/** Gives a function that makes an id from a heading's words. The prefix keeps a theme's `#comments` off it. */
export function idMaker(isTaken: (id: string) => boolean): (text: string) => string {
  const uses = new Map<string, number>();
  return (text) => {
    const words =
      text
        .slice(0, 80)
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const stem = ['toc', ...words].join('-');
    for (;;) {
      const nth = (uses.get(stem) ?? 0) + 1;
      uses.set(stem, nth);
      const id = nth > 1 ? `${stem}_${nth}` : stem;
      if (!isTaken(id)) return id;
    }
  };
}

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
