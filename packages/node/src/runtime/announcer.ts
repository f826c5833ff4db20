import { EventEmitter, once } from "node:events";
import type { FinalBlock } from "@softbid/chain";
import type { BlockSummary } from "@softbid/client/rpc";
import { blockSummary } from "../queries/block-views.ts";
import type { History } from "../queries/history.ts";
import { type BlockDigest, digestOf } from "../store/digest.ts";

/** Tells the rest of the node about each block, once it is on disk. */
export class Announcer extends EventEmitter<{ block: [summary: BlockSummary, digest: BlockDigest] }> {
  readonly #history: History;
  #last: BlockDigest | undefined;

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
  }

  /** False if the chain stands still for too long first. */
  async reached(height: number, patienceMs: number): Promise<boolean> {
    try {
      while ((this.#last?.header.height ?? 0) < height)
        await once(this, "block", { signal: AbortSignal.timeout(patienceMs) });
      return true;
    } catch {
      return false;
    }
  }
}
