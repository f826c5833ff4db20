import { type Commitment, isSameReveal, type Reveal } from "@softbid/chain/bid";
import type { Chain } from "@softbid/chain/chain";
import type { AlreadyChecked } from "@softbid/chain/check-body";
import { type Listing, type NonceRun, STATEMENT, type Statement } from "@softbid/chain/statement";
import { CommitmentPool } from "./commitment-pool.ts";
import { EvidencePool } from "./evidence-pool.ts";

export interface Items {
  readonly commitments: readonly Commitment[];
  readonly reveals: readonly Reveal[];
}

/** Everything checked and held for the next block. */
export class Mempool {
  readonly commitments: CommitmentPool;
  readonly evidence: EvidencePool;
  /** For the last pack, by position. */
  readonly reveals = new Map<number, Reveal>();
  /** By validator. */
  readonly statements = new Map<number, Statement>();
  readonly #chain: Chain;

  readonly checked: AlreadyChecked = {
    commitment: (commitment) => this.commitments.holds(commitment),
    reveal: (reveal) => isSameReveal(reveal, this.reveals.get(reveal.position)),
    statement: (statement) => {
      const held = this.statements.get(statement.validator);
      return held !== undefined && Buffer.compare(STATEMENT.encode(held), STATEMENT.encode(statement)) === 0;
    },
  };

  constructor(chain: Chain) {
    this.#chain = chain;
    this.commitments = new CommitmentPool(chain);
    this.evidence = new EvidencePool(chain);
  }

  get holdsEveryReveal(): boolean {
    return this.reveals.size === this.#chain.state.packed.commitments.length;
  }

  /** What a statement signed now would list. */
  listing(): Listing {
    const pending: NonceRun[] = [];
    let room = this.#chain.rules.params.maxPack;
    for (const run of this.commitments.packableRuns()) {
      if (room === 0) break;
      const count = Math.min(run.length, room);
      pending.push({ sender: run[0].sender, count });
      room -= count;
    }
    return {
      pending: pending.sort((a, b) => (a.sender < b.sender ? -1 : 1)),
      reveals: [...this.reveals.keys()].sort((a, b) => a - b),
    };
  }

  /** As many of the listed items as are held. */
  itemsIn({ pending, reveals }: Listing): Items {
    const commitments: Commitment[] = [];
    for (const { sender, count } of pending) {
      const room = this.#chain.rules.params.maxPack - commitments.length;
      for (const commitment of this.commitments.runOf(sender, Math.min(count, room))) commitments.push(commitment);
    }
    return { commitments, reveals: reveals.flatMap((position) => this.reveals.get(position) ?? []) };
  }

  /** For items that this node checked before a restart. */
  restore({ commitments, reveals }: Items): void {
    for (const commitment of commitments) this.commitments.add(commitment);
    for (const reveal of reveals) this.reveals.set(reveal.position, reveal);
  }

  /** Call after each block. */
  advance(): void {
    this.commitments.prune();
    this.evidence.prune();
    this.reveals.clear();
    this.statements.clear();
  }
}
