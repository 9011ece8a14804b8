import type { Problem, Tally } from '../tally.js';

const BATCH = 2 ** 20;

/** Prints the problems as they come, since a large site may have more of them than fit in memory. */
export class JsonReport {
  readonly #write: (text: string) => Promise<void>;
  #unwritten = '{\n  "problems": [';
  #separator = '';

  constructor(write: (text: string) => Promise<void>) {
    this.#write = write;
  }

  readonly add = ({ place, tag, message }: Problem): Promise<void> | void => {
    this.#unwritten += `${this.#separator}\n    ${JSON.stringify({ place, tag, message })}`;
    this.#separator = ',';
    if (this.#unwritten.length < BATCH) return;
    const batch = this.#unwritten;
    this.#unwritten = '';
    return this.#write(batch);
  };

  end({ used }: Tally): Promise<void> {
    const tags = used.map(([tag, { uses, known }]) => `\n    ${JSON.stringify({ tag, uses, known })}`);
    return this.#write(`${this.#unwritten}\n  ],\n  "tags": [${tags.join()}\n  ]\n}\n`);
  }
}
