import * as limits from "./limits.ts";
import { RateLimit } from "./rate-limit.ts";

/** One peer's rates. Each method counts what arrived, and is false if that was too much. */
export class Meter {
  readonly #messages = new RateLimit(limits.MESSAGES_PER_SECOND, limits.BURST_SECONDS);
  readonly #gossip = new RateLimit(limits.GOSSIP_PER_SECOND, limits.BURST_SECONDS);
  readonly #frames = new RateLimit(limits.GOSSIP_FRAMES_PER_SECOND, limits.BURST_SECONDS);
  readonly #bytes = new RateLimit(limits.BYTES_PER_SECOND, limits.BURST_SECONDS);

  message(bytes: number): boolean {
    const nowMs = performance.now();
    return this.#messages.allows(1, nowMs) && this.#bytes.allows(bytes, nowMs);
  }

  gossipFrame(bytes: number): boolean {
    const nowMs = performance.now();
    return this.#frames.allows(1, nowMs) && this.#bytes.allows(bytes, nowMs);
  }

  gossip(messages: number): boolean {
    return this.#gossip.allows(messages, performance.now());
  }
}
