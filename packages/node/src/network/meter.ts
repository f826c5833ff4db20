import { BURST_SECONDS, BYTES_PER_SECOND, GOSSIP_PER_SECOND, MESSAGES_PER_SECOND } from "./limits.ts";
import { RateLimit } from "./rate-limit.ts";

/** So that a flood of tiny frames counts for something. */
const MIN_FRAME_BYTES = 1024;

/** One peer's rates. Each method counts what arrived, and is false if that was too much. */
export class Meter {
  readonly #messages = new RateLimit(MESSAGES_PER_SECOND, BURST_SECONDS);
  readonly #gossip = new RateLimit(GOSSIP_PER_SECOND, BURST_SECONDS);
  readonly #bytes = new RateLimit(BYTES_PER_SECOND, BURST_SECONDS);

  message(bytes: number): boolean {
    return this.#messages.allows(1, performance.now()) && this.#bytes.allows(bytes, performance.now());
  }

  /** Whatever it holds: new messages, repeats, control or rubbish. */
  gossipFrame(bytes: number): boolean {
    return this.#bytes.allows(Math.max(bytes, MIN_FRAME_BYTES), performance.now());
  }

  newGossip(): boolean {
    return this.#gossip.allows(1, performance.now());
  }
}
