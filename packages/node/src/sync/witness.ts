import type { Context } from "./context.ts";
import type { Timers } from "./timers.ts";

type Stage = "unstarted" | "block-time" | "permission" | "reveals" | "window-over" | "done";

/** Picks the moment for one height's statement: after the block time, once every reveal is in or the window is over. */
export class WitnessClock {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #wake: () => void;
  #stage: Stage = "unstarted";

  constructor(context: Context, timers: Timers, wake: () => void) {
    this.#context = context;
    this.#timers = timers;
    this.#wake = wake;
  }

  start(): void {
    this.#enterFor(this.#context.pace.blockTimeMs, "block-time", "permission");
  }

  /** True only once. */
  isDue(): boolean {
    const { chain, mempool, pace } = this.#context;
    if (this.#stage === "block-time" && pace.blockTimeMs === 0) this.#stage = "permission";
    if (this.#stage === "permission" && pace.allows(chain.height + 1, mempool.statements.size > 0)) {
      this.#enterFor(Math.max(chain.rules.params.revealWindowMs, pace.leastWindowMs), "reveals", "window-over");
    }
    const isDue = this.#stage === "window-over" || (this.#stage === "reveals" && mempool.holdsEveryReveal);
    if (isDue) this.#stage = "done";
    return isDue;
  }

  #enterFor(durationMs: number, stage: Stage, next: Stage): void {
    this.#stage = stage;
    this.#timers.after(durationMs, () => {
      if (this.#stage === stage) this.#stage = next;
      this.#wake();
    });
  }
}
