/** Items by rank, so that one of the highest is found at once however many there are. */
export class EvictionOrder<T> {
  readonly #rankOf = new Map<T, number>();
  readonly #byRank: Set<T>[] = [];

  /** A rank is a whole number. At 0 the item is never chosen. */
  set(item: T, rank: number): void {
    this.#byRank[this.#rankOf.get(item) ?? 0]?.delete(item);
    this.#rankOf.delete(item);
    if (rank === 0) return;
    this.#rankOf.set(item, rank);
    this.#byRank[rank] ??= new Set();
    this.#byRank[rank].add(item);
  }

  highestAbove(rank: number): T | undefined {
    while (this.#byRank.length > 0 && !this.#byRank.at(-1)?.size) this.#byRank.pop();
    return this.#byRank.length - 1 > rank ? this.#byRank.at(-1)?.values().next().value : undefined;
  }
}
