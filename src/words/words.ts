/** Replacements for built-in words, by their English text. `{name}` stands for a value that is filled in. */
export type Words = Readonly<Record<string, string>>;

interface Vocabulary {
  readonly words: Map<string, string>;
  readonly listeners: Set<() => void>;
}

// Shared through a registered symbol, because a page may load several of our scripts.
const vocabulary = ((globalThis as Record<symbol, Vocabulary>)[Symbol.for('sidecode.words')] ??= {
  words: new Map(),
  listeners: new Set(),
});

/** Replaces built-in words: `translate({ More: 'Mehr', 'Tab {n}': 'Reiter {n}' })`. */
export function translate(words: Words): void {
  for (const [english, translated] of Object.entries(words)) vocabulary.words.set(english, translated);
  for (const listener of vocabulary.listeners) listener();
}

/** A built-in word or phrase in the site's language. The English text is public: users translate by it. */
export const say = (english: string, values: Readonly<Record<string, string | number>> = {}): string =>
  (vocabulary.words.get(english) ?? english).replace(
    /\{(\w+)\}/g,
    (placeholder, name: string) => `${values[name] ?? placeholder}`,
  );

/** Calls `listener` after each `translate`. Returns its remover. */
export function onTranslate(listener: () => void): () => void {
  vocabulary.listeners.add(listener);
  return () => vocabulary.listeners.delete(listener);
}
