import type { Statement } from "@softbid/chain";
import type { Context } from "./context.ts";
import type { Verdict } from "./ports.ts";
import type { Timers } from "./timers.ts";

/** With a smaller quorum, checking the shares together saves next to nothing. */
const MIN_QUORUM = 5;
const MAX_WAIT_MS = 100;

/**
 * Holds one height's statements back, so that their beacon shares are checked together. Those that matter never wait:
 * the first, which is the cue for a block on request, and any that could complete a quorum.
 */
export class StatementInbox {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #wake: () => void;
  #waiting: { statement: Statement; judged: (verdict: Verdict) => void }[] = [];

  constructor(context: Context, timers: Timers, wake: () => void) {
    this.#context = context;
    this.#timers = timers;
    this.#wake = wake;
  }

  get isWorthUsing(): boolean {
    return this.#context.chain.validators.quorum >= MIN_QUORUM && this.#context.mempool.statements.size > 0;
  }

  /** Call `checkIfDue` next. */
  add(statement: Statement, judged: (verdict: Verdict) => void): void {
    if (this.#waiting.push({ statement, judged }) > 1) return;
    const batch = this.#waiting;
    this.#timers.after(MAX_WAIT_MS, () => {
      if (batch !== this.#waiting) return;
      this.#check();
      this.#wake();
    });
  }

  checkIfDue(): void {
    const { chain, mempool } = this.#context;
    const lacking = chain.validators.quorum - mempool.statements.size;
    if (this.#waiting.length >= (lacking > 0 ? lacking : chain.validators.quorum)) this.#check();
  }

  #check(): void {
    const batch = this.#waiting;
    this.#waiting = [];
    const verdicts = this.#context.mempool.receiveStatements(batch.map(({ statement }) => statement));
    for (const [index, { judged }] of batch.entries()) judged(verdicts[index]);
  }
}
