import type { Refusal } from "@softbid/client/rpc";
import { MiningPace } from "@softbid/node/runtime";
import type { Permit } from "../calls.ts";

const MAX_MADE_UP_MS = 2000;

/** Begins no block without the devnet's permit. */
export class DevnetPace extends MiningPace {
  refusal: Refusal | undefined;
  #haltAfter = 0;

  permit({ haltAfter, mineUntil = 0, closing }: Permit): void {
    this.#haltAfter = haltAfter;
    this.mineUntil = Math.max(this.mineUntil, closing ? haltAfter : mineUntil);
    if (!closing || this.refusal) return;
    this.refusal = { reason: "stopping", message: "the devnet is stopping. Start it again first." };
    // Bidders count on the block time to reveal in, so the window makes up for some of what closing skips.
    this.leastWindowMs = Math.min(this.blockTimeMs, MAX_MADE_UP_MS);
    this.blockTimeMs = 0;
  }

  override allows(height: number, othersHaveBegun: boolean): boolean {
    return height <= this.#haltAfter && super.allows(height, othersHaveBegun);
  }
}
