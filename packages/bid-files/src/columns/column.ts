type Values = Float64Array | Uint32Array | Uint8Array;

const FIRST_CAPACITY = 64;

/** A typed array that grows, so that a row costs a few bytes and no object. */
export class Column<Kind extends Values> {
  readonly #create: new (
    length: number,
  ) => Kind;
  readonly #missing: number;
  #values: Kind;

  /** Rows that are never set hold `missing`. */
  constructor(create: new (length: number) => Kind, missing = 0) {
    this.#create = create;
    this.#missing = missing;
    this.#values = new create(0);
  }

  set(row: number, value: number): void {
    if (row >= this.#values.length) this.#grow(Math.max(2 * row, FIRST_CAPACITY));
    this.#values[row] = value;
  }

  /** The first rows, not a copy. */
  take(rows: number): Kind {
    if (rows > this.#values.length) this.#grow(rows);
    return this.#values.subarray(0, rows) as Kind;
  }

  #grow(capacity: number): void {
    const grown = new this.#create(capacity);
    grown.set(this.#values);
    if (this.#missing !== 0) grown.fill(this.#missing, this.#values.length);
    this.#values = grown;
  }
}

export function concatenate<Kind extends Values>(parts: readonly Kind[]): Kind {
  if (parts.length === 1) return parts[0];
  const total = parts.reduce((sum, { length }) => sum + length, 0);
  const whole = new (parts[0].constructor as new (length: number) => Kind)(total);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function pick<Values extends Float64Array | Uint32Array>(values: Values, rows: Uint32Array): Values {
  const picked = new (values.constructor as new (length: number) => Values)(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = values[rows[index]];
  return picked;
}

/** The same rows of several parallel lists. */
export function pickRows<Lists extends object>(lists: Lists, rows: Uint32Array): Lists {
  return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list && pick(list, rows)])) as Lists;
}

export function rowsWhere(rows: number, holds: (row: number) => boolean): Uint32Array {
  return new Uint32Array(rows).map((_, row) => row).filter(holds);
}

/** By nearest rank, so it is one of the bids. */
export function percentileOf(sorted: Float64Array, percentile: number): number {
  return sorted[Math.max(Math.ceil((percentile * sorted.length) / 100) - 1, 0)] ?? 0;
}
