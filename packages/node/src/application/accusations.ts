import { type Chain, isPunishable, isSameOffence, MAX_EVIDENCE_PER_BLOCK, type Offence } from "@softbid/chain";

/** Double signatures that the engine has reported. They ride in this validator's statements until punished or lapsed. */
export class Accusations {
  readonly #chain: Chain;
  #open: Offence[] = [];

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  get size(): number {
    return this.#open.length;
  }

  add(offence: Offence): void {
    if (!this.#open.some((other) => isSameOffence(other, offence))) this.#open.push(offence);
    this.prune();
  }

  next(): Offence[] {
    return this.#open.slice(0, MAX_EVIDENCE_PER_BLOCK);
  }

  prune(): void {
    const { height, ledger } = this.#chain.state;
    this.#open = this.#open.filter(
      (offence) => offence.height > height + 1 || isPunishable(offence, height + 1, ledger.punished),
    );
  }
}
