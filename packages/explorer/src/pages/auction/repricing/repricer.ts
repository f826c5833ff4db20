import type { GainCurve, Pricing } from "./repricing.ts";
import type { Question } from "./repricing.worker.ts";

/** Prices one auction in a thread, since a large pack of mixed sizes takes seconds. A failure answers nothing. */
export class Repricer {
  /** One auction shows at a time, so the next one ends whatever work is left. */
  static #current?: Worker;
  readonly #worker = new Worker("repricing.js", { type: "module" });
  readonly #pricing: Pricing;
  #last: Promise<unknown> = Promise.resolve();
  #requests = 0;
  #failed = false;

  constructor(pricing: Pricing) {
    this.#pricing = pricing;
    this.#worker.addEventListener("error", () => {
      this.#failed = true;
    });
    Repricer.#current?.terminate();
    Repricer.#current = this.#worker;
  }

  agrees(): Promise<boolean | undefined> {
    return this.#inTurn(() => this.#ask<boolean>());
  }

  /** A bid that is passed over before its turn is never priced. */
  gainCurve(index: number): Promise<GainCurve | undefined> {
    const request = ++this.#requests;
    return this.#inTurn(async () => (request === this.#requests ? this.#ask<GainCurve>(index) : undefined));
  }

  #inTurn<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    const answer = this.#last.then(work);
    this.#last = answer;
    return answer;
  }

  #ask<Answer>(index?: number): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      if (this.#failed) return resolve(undefined);
      this.#worker.onmessage = ({ data }) => resolve(data);
      this.#worker.onerror = () => resolve(undefined);
      this.#worker.postMessage({ pricing: this.#pricing, index } satisfies Question);
    });
  }
}
