import { type Chain, type Evidence, isPunishable, MAX_EVIDENCE_PER_BLOCK } from "@softbid/chain";

/** Counted per offender, so that one cannot crowd out the evidence against another. */
const MAX_PER_VALIDATOR = 4;

export class EvidencePool {
  readonly #chain: Chain;
  #held: Evidence[] = [];

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  wants({ first }: Evidence): boolean {
    const offences = this.#held.map((held) => held.first).filter(({ validator }) => validator === first.validator);
    const { height, ledger } = this.#chain.state;
    return offences.length < MAX_PER_VALIDATOR && isPunishable(first, height + 1, [...ledger.punished, ...offences]);
  }

  add(evidence: Evidence): void {
    this.#held.push(evidence);
  }

  forBlock(): Evidence[] {
    return this.#held.slice(0, MAX_EVIDENCE_PER_BLOCK);
  }

  prune(): void {
    const { height, ledger } = this.#chain.state;
    this.#held = this.#held.filter(({ first }) => isPunishable(first, height + 1, ledger.punished));
  }
}
