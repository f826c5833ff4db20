/** A token bucket. */
export class RateLimit {
  readonly #perMs: number;
  readonly #capacity: number;
  #tokens: number;
  #filledAtMs: number | undefined;

  constructor(perSecond: number, burstSeconds: number) {
    this.#perMs = perSecond / 1000;
    this.#capacity = perSecond * burstSeconds;
    this.#tokens = this.#capacity;
  }

  allows(cost: number, nowMs: number): boolean {
    this.#tokens = Math.min(this.#capacity, this.#tokens + (nowMs - (this.#filledAtMs ?? nowMs)) * this.#perMs);
    this.#filledAtMs = nowMs;
    if (cost > this.#tokens) return false;
    this.#tokens -= cost;
    return true;
  }
}
