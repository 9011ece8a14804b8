function editDistance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (const character of one) {
    const above = row;
    row = [above[0]! + 1];
    for (let index = 0; index < other.length; index++) {
      const replaced = above[index]! + (character === other[index] ? 0 : 1);
      row.push(Math.min(replaced, above[index + 1]! + 1, row[index]! + 1));
    }
  }
  return row.at(-1)!;
}

/** The one of `names` that takes the fewest edits to reach from `name`. */
export function nearest(name: string, names: Iterable<string>): string | undefined {
  const typed = name.slice(0, 64).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of names) {
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}
