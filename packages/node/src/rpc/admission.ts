import { isUrgent } from "@softbid/client/rpc";
import { MAX_OPEN_REQUEST_BYTES, MAX_OPEN_REQUESTS, MAX_URGENT_REQUEST_BYTES } from "./limits.ts";

export const BUSY = "the node has too many requests open. Wait for earlier replies, then try again.";

/** Whether a request that found no room should be answered all the same. */
export function isUrgentCall(request: Buffer): boolean {
  try {
    return request.length <= MAX_URGENT_REQUEST_BYTES && isUrgent(JSON.parse(request.toString()).method);
  } catch {
    return false;
  }
}

export interface Ticket {
  /** Counts bytes of the request as they arrive. False if there is no room for them. */
  take(bytes: number): boolean;
  release(): void;
}

/** Bounds the requests in hand, across HTTP and WebSocket. */
export class Admission {
  #requests = 0;
  #bytes = 0;

  open(): Ticket {
    const isAdmitted = ++this.#requests <= MAX_OPEN_REQUESTS;
    let taken = 0;
    return {
      take: (bytes) => {
        if (!isAdmitted || this.#bytes + bytes > MAX_OPEN_REQUEST_BYTES) return false;
        this.#bytes += bytes;
        taken += bytes;
        return true;
      },
      release: () => {
        this.#requests--;
        this.#bytes -= taken;
      },
    };
  }
}
