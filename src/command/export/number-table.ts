const ROWS_IN_A_BLOCK = 4096;

/** Rows of numbers at eight bytes each. An export may have millions of items, too many for an object each. */
export class NumberTable<Column extends string> {
  length = 0;
  readonly #columns: readonly Column[];
  readonly #blocks: Float64Array[] = [];
  /** For each column that has been searched, the rows in its order. */
  readonly #orders = new Map<Column, Uint32Array>();

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
  }

  add(row: Readonly<Record<Column, number>>): void {
    const width = this.#columns.length;
    const place = this.length++ % ROWS_IN_A_BLOCK;
    if (!place) this.#blocks.push(new Float64Array(ROWS_IN_A_BLOCK * width));
    this.#blocks.at(-1)!.set(
      this.#columns.map((column) => row[column]),
      place * width,
    );
    this.#orders.clear();
  }

  get(row: number, column: Column): number {
    const cell = (row % ROWS_IN_A_BLOCK) * this.#columns.length + this.#columns.indexOf(column);
    return this.#blocks[Math.floor(row / ROWS_IN_A_BLOCK)]![cell]!;
  }

  /** The rows that have `value` in `column`, in the order in which they were added. */
  *rowsWith(column: Column, value: number): Generator<number, void> {
    let order = this.#orders.get(column);
    if (!order) {
      order = new Uint32Array(this.length).map((_, row) => row);
      order.sort((one, other) => this.get(one, column) - this.get(other, column) || one - other);
      this.#orders.set(column, order);
    }
    let low = 0;
    for (let high = order.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.get(order[middle]!, column) < value) low = middle + 1;
      else high = middle;
    }
    for (; low < order.length && this.get(order[low]!, column) === value; low++) yield order[low]!;
  }
}
