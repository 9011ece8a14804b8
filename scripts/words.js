// Keeps the language files in step with the code.
//   node scripts/words.js > new.json   lists the words that a language lacks, with a blank for each
//   node scripts/words.js new.json     adds those that are filled in, and drops the words that are no longer used
import fs from 'node:fs';
import * as prettier from 'prettier';
import { languageFiles, readLanguage, wordsInUse } from './words/catalogue.js';

const [filledIn] = process.argv.slice(2);
const given = filledIn ? JSON.parse(fs.readFileSync(filledIn, 'utf8')) : {};
const inUse = await wordsInUse();
const blanks = {};

for (const [code, file] of languageFiles()) {
  const language = await readLanguage(file);
  const known = { ...language.builder, ...language.default };
  const listOf = (words) => {
    const entries = words.map((word) => [word, given[word]?.[code] || known[word]]);
    for (const [word, text] of entries) if (!text) (blanks[word] ??= {})[code] = '';
    return JSON.stringify(Object.fromEntries(entries.filter(([, text]) => text)));
  };
  const [header] = fs.readFileSync(file, 'utf8').split('\n\n');
  const source = `${header}

    const words: Translations = ${listOf(inUse.default)};

    export default words;

    export const builder: Translations = ${listOf(inUse.builder)};`;
  const options = { ...(await prettier.resolveConfig(file)), filepath: file };
  if (filledIn) fs.writeFileSync(file, await prettier.format(source, options));
}

console.log(JSON.stringify(blanks, null, 2));
