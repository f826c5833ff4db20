import { type Chain, type Header, isInGoodStanding } from "@softbid/chain";
import { unlessPruned } from "../store/errors.ts";
import type { BlockSource } from "./block-source.ts";

const WINDOW_BLOCKS = 10_000;
const PAGE = 500;
/** One missed turn may be no more than a busy moment. */
const ABSENT_AFTER_TURNS = 2;

export interface Attendance {
  readonly missedTurns: number;
  readonly absent: boolean;
}

interface Turns {
  /** Since it last mined or missed a turn. */
  blocks: number;
  sawLaterRound: boolean;
  missedInARow: number;
  missedAt: number[];
}

/**
 * Counts the turns that validators let pass. CometBFT has an order of its own, so a header does not say whose turn it was.
 * On either engine, a validator has missed one when it mines nothing for a whole rotation that did not all go in order.
 */
export class MissedTurns {
  readonly #chain: Chain;
  readonly #store: BlockSource;
  readonly #turns = new Map<number, Turns>();
  #height = 0;

  constructor(chain: Chain, store: BlockSource) {
    this.#chain = chain;
    this.#store = store;
  }

  /** By validator. It reads only the blocks that came since it was last asked, as far as those are held. */
  async upTo(height: number): Promise<ReadonlyMap<number, Attendance>> {
    const before = height - WINDOW_BLOCKS;
    this.#height = Math.max(this.#height, before, this.#store.earliest - 1);
    while (this.#height < height) {
      const heights = Array.from({ length: Math.min(PAGE, height - this.#height) }, (_, at) => this.#height + 1 + at);
      const digests = await Promise.all(heights.map((at) => unlessPruned(this.#store.digest(at))));
      // Another caller may have counted some meanwhile.
      for (const digest of digests) if (digest && digest.header.height > this.#height) this.#count(digest.header);
      this.#height = Math.max(this.#height, ...heights);
    }
    const attendance = new Map<number, Attendance>();
    for (const [index, turns] of this.#turns) {
      turns.missedAt = turns.missedAt.filter((at) => at > before);
      attendance.set(index, { missedTurns: turns.missedAt.length, absent: turns.missedInARow >= ABSENT_AFTER_TURNS });
    }
    return attendance;
  }

  #count({ height, round, miner }: Header): void {
    const { rules, state } = this.#chain;
    const { members } = this.#chain.validatorsAt(height);
    const hasTurns = (index: number) =>
      !this.#chain.validators.member(index) || isInGoodStanding(rules, state.ledger.validators[index]);
    this.#height = height;
    for (const { index } of members) {
      // CometBFT makes a newcomer wait up to two more rotations for its first turn.
      const blocks = index < rules.genesis.validators.length ? 0 : -2 * members.length;
      const turns = this.#turns.get(index) ?? { blocks, sawLaterRound: false, missedInARow: 0, missedAt: [] };
      this.#turns.set(index, turns);
      turns.sawLaterRound ||= round > 0;
      if (index === miner) turns.missedInARow = 0;
      else if (++turns.blocks < members.length) continue;
      else if (turns.sawLaterRound && hasTurns(index)) {
        turns.missedInARow++;
        turns.missedAt.push(height);
      }
      turns.blocks = 0;
      turns.sawLaterRound = false;
    }
  }
}
