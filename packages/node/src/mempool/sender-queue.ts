import { affordableSlots, type Commitment, type Funds, type Params } from "@softbid/chain";

/** One sender's pending commitments, as of the last block. A commitment's depth is how many nonces come before it. */
export class SenderQueue {
  /** How often each nonce's commitment has been replaced. */
  readonly replacements = new Map<number, number>();
  /** By depth. Gossip keeps no order, so there may be holes, but not at the end. */
  #held: (Commitment | undefined)[] = [];
  #firstNonce = 0;
  #affordableSlots = 0;
  #size = 0;
  #slotsPastOneEach = 0;
  #ready = { count: 0, slots: 0 };

  constructor(params: Params, funds: Readonly<Funds>) {
    this.catchUp(params, funds, () => true);
  }

  get size(): number {
    return this.#size;
  }

  /** From the next nonce to the last that is held, holes included. */
  get span(): number {
    return this.#held.length;
  }

  /** How many stand before the first hole and within the balance. The rest are stranded. */
  get readyCount(): number {
    return this.#ready.count;
  }

  at(nonce: number): Commitment | undefined {
    return this.#held[nonce - this.#firstNonce];
  }

  all(): Commitment[] {
    return this.#held.filter((commitment) => commitment !== undefined);
  }

  /** Up to the first hole. */
  run(maxCount: number): Commitment[] {
    let end = Math.min(this.#ready.count, maxCount);
    while (end < maxCount && this.#held[end]) end++;
    return this.#held.slice(0, end) as Commitment[];
  }

  /** The slots that the balance must back once this commitment is in. A hole will take at least one. */
  slotsWith({ nonce, slots }: Commitment): number {
    return nonce - this.#firstNonce + slots + this.#slotsPastOneEach - ((this.at(nonce)?.slots ?? 1) - 1);
  }

  put(commitment: Commitment): void {
    const depth = commitment.nonce - this.#firstNonce;
    this.#forget(depth);
    this.#held[depth] = commitment;
    this.#size++;
    this.#slotsPastOneEach += commitment.slots - 1;
    this.#extendReady();
  }

  dropLast(): void {
    this.#forget(this.#held.length - 1);
    while (this.#held.length > 0 && !this.#held.at(-1)) this.#held.pop();
  }

  /**
   * Drops what a block packed, what can no longer be packed, and what the sender can no longer back, since the same money could otherwise
   * fill the pool by moving from account to account.
   */
  catchUp(
    params: Params,
    { nonce, balance, locked }: Readonly<Funds>,
    isPackable: (held: Commitment) => boolean,
  ): void {
    const before = this.all();
    const backedSlots = affordableSlots(params, balance + locked);
    this.#held = [];
    this.#firstNonce = nonce;
    this.#affordableSlots = affordableSlots(params, balance);
    this.#size = 0;
    this.#slotsPastOneEach = 0;
    this.#ready = { count: 0, slots: 0 };
    for (const each of before) {
      if (each.nonce >= nonce && isPackable(each) && this.slotsWith(each) <= backedSlots) this.put(each);
    }
    for (const replaced of this.replacements.keys()) if (!this.at(replaced)) this.replacements.delete(replaced);
  }

  #forget(depth: number): void {
    const held = this.#held[depth];
    if (!held) return;
    this.#held[depth] = undefined;
    this.#size--;
    this.#slotsPastOneEach -= held.slots - 1;
    for (; this.#ready.count > depth; this.#ready.count--) {
      this.#ready.slots -= (this.#held[this.#ready.count - 1] ?? held).slots;
    }
  }

  #extendReady(): void {
    const ready = this.#ready;
    for (let next = this.#held[ready.count]; next; next = this.#held[++ready.count]) {
      if (ready.slots + next.slots > this.#affordableSlots) return;
      ready.slots += next.slots;
    }
  }
}
