import { EventEmitter, once } from "node:events";
import type { FinalBlock } from "@softbid/chain";
import { type BlockSummary, ErrorCode, RpcError } from "@softbid/client/rpc";
import { blockSummary } from "../queries/block-views.ts";
import type { History } from "../queries/history.ts";
import { type BlockDigest, digestOf } from "../store/digest.ts";

export class ChainClosedError extends RpcError {
  constructor() {
    super(ErrorCode.unavailable, "the node stopped before those blocks came. Start it again.");
  }
}

/** Tells the rest of the node about each block, once it is on disk. */
export class Announcer extends EventEmitter<{ block: [summary: BlockSummary, digest: BlockDigest]; change: [] }> {
  readonly #history: History;
  #last: BlockDigest | undefined;
  #isClosed = false;

  constructor(history: History, last: BlockDigest | undefined) {
    super();
    this.setMaxListeners(0);
    this.#history = history;
    this.#last = last;
  }

  announce({ block, certificate, execution: { result } }: FinalBlock): void {
    const digest = digestOf(block, result);
    const summary = blockSummary(digest, this.#last);
    this.#last = digest;
    this.#history.remember(summary.height, Promise.resolve({ block, certificate, result }));
    this.emit("block", summary, digest);
    this.emit("change");
  }

  /** Rejects if the chain stands still for too long first, or is closed. */
  async reached(height: number, patienceMs: number): Promise<void> {
    while ((this.#last?.header.height ?? 0) < height) {
      if (this.#isClosed) throw new ChainClosedError();
      await once(this, "change", { signal: AbortSignal.timeout(patienceMs) }).catch(() => {
        const message = `no block came for ${patienceMs / 1000} s. Run softbid status to see why.`;
        throw new RpcError(ErrorCode.unavailable, message);
      });
    }
  }

  close(): void {
    this.#isClosed = true;
    this.emit("change");
  }
}
