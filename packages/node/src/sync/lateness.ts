import type { Block, Chain } from "@softbid/chain";

const BLOCKS_JUDGED = 4;
/** No link that still works is this slow, so a node that seems later than this has a wrong clock. */
const MAX_CREDIBLE_MS = 30_000;

/**
 * How much later than the validators this node gets its blocks. A block's age alone would not tell, since it includes
 * the time that they took to agree. The next block's time does, as it says when they had the last one.
 */
export class Lateness {
  readonly #seat: { readonly index: number | undefined };
  #last = { arrivedMs: 0, ageMs: 0 };
  #recent: { readonly behindMs: number; readonly hasOwnStatement: boolean }[] = [];

  constructor(seat: { readonly index: number | undefined }) {
    this.#seat = seat;
  }

  /** One timely block clears it. So does this node's statement in another's block, whatever its clock says. */
  get ms(): number {
    if (this.#recent.some(({ hasOwnStatement }) => hasOwnStatement)) return 0;
    const ms = Math.min(this.#last.ageMs, Math.max(0, ...this.#recent.map(({ behindMs }) => behindMs)));
    return ms > 0 && ms <= MAX_CREDIBLE_MS ? Math.round(ms) : 0;
  }

  /** Call once the chain has applied a block. */
  note({ state, rules }: Chain, { header, statements }: Block, nowMs: number, blockTimeMs: number): void {
    const wasWindowUsed = state.revealed.reveals.length < state.revealed.commitments.length;
    const validatorsHadLastMs = state.timeMs - blockTimeMs - (wasWindowUsed ? rules.params.revealWindowMs : 0);
    const behindMs = this.#last.arrivedMs - validatorsHadLastMs;
    const { index } = this.#seat;
    const hasOwnStatement = header.miner !== index && statements.some(({ validator }) => validator === index);
    this.#recent = [...this.#recent.slice(1 - BLOCKS_JUDGED), { behindMs, hasOwnStatement }];
    this.#last = { arrivedMs: nowMs, ageMs: nowMs - state.timeMs };
  }
}
