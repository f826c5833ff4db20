import type { Context } from "./context.ts";
import type { Pace } from "./pace.ts";
import type { Timers } from "./timers.ts";

type Stage = "block-time" | "permission" | "reveals" | "window-over" | "done";

/** Picks the moment for one height's statement: after the block time, once every reveal is in or the window is over. */
export class WitnessClock {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #pace: Pace;
  readonly #wake: () => void;
  #stage: Stage = "block-time";

  constructor(context: Context, timers: Timers, pace: Pace, wake: () => void) {
    this.#context = context;
    this.#timers = timers;
    this.#pace = pace;
    this.#wake = wake;
  }

  start(): void {
    this.#enterAfter(this.#pace.blockTimeMs, "permission");
  }

  /** True only once. */
  isDue(): boolean {
    const { chain, mempool } = this.#context;
    if (this.#stage === "permission" && this.#pace.allows(chain.height + 1, mempool.statements.size > 0)) {
      this.#stage = "reveals";
      this.#enterAfter(chain.rules.params.revealWindowMs, "window-over");
    }
    const isDue = this.#stage === "window-over" || (this.#stage === "reveals" && mempool.holdsEveryReveal);
    if (isDue) this.#stage = "done";
    return isDue;
  }

  #enterAfter(delayMs: number, stage: Stage): void {
    this.#timers.after(delayMs, () => {
      if (this.#stage !== "done") this.#stage = stage;
      this.#wake();
    });
  }
}
