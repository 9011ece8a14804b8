/** Replacements for built-in words, by their English text. `{name}` stands for a value that is filled in. */
export type Words = Readonly<Record<string, string>>;

interface Vocabulary {
  readonly words: Map<string, string>;
  /** The words of the page's language, over which the site's own win. */
  language?: Words;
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

/** Takes one of the shipped languages as the page's. */
export function speak(language: Words): void {
  vocabulary.language = language;
  translate({});
}

/** A built-in word or phrase in the site's language. The English text is public: users translate by it. */
export const say = (english: string, values: Readonly<Record<string, string | number>> = {}): string =>
  (vocabulary.words.get(english) ?? vocabulary.language?.[english] ?? english).replace(
    /\{(\w+)\}/g,
    (placeholder, name: string) => `${values[name] ?? placeholder}`,
  );

/** Calls `listener` after each `translate`. Returns its remover. */
export function onTranslate(listener: () => void): () => void {
  vocabulary.listeners.add(listener);
  return () => vocabulary.listeners.delete(listener);
}
