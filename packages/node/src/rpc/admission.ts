import { MAX_OPEN_REQUEST_BYTES, MAX_OPEN_REQUESTS } from "./limits.ts";

export const BUSY = "the node has too many requests open. Wait for earlier replies, then try again.";

/** Bounds the requests in hand, across HTTP and WebSocket. */
export class Admission {
  #requests = 0;
  #bytes = 0;

  /** Returns the function to call when the request is over, or nothing if there is no room. */
  admit(bytes: number): (() => void) | undefined {
    if (this.#requests >= MAX_OPEN_REQUESTS || this.#bytes + bytes > MAX_OPEN_REQUEST_BYTES) return undefined;
    this.#requests++;
    this.#bytes += bytes;
    return () => {
      this.#requests--;
      this.#bytes -= bytes;
    };
  }
}
