import { CERTIFIED_BLOCK, type CertifiedBlock } from "../chain/block.ts";
import { checkFinalBlock } from "../chain/check-block.ts";
import { InvalidBlockError } from "../chain/check-body.ts";
import type { Context } from "./context.ts";
import type { MessageOf } from "./messages.ts";
import type { FinalBlock, PeerId } from "./ports.ts";
import type { Timers } from "./timers.ts";

/** A node one block behind is usually about to decide that block by itself. */
const GRACE_MS = 100;
const REPLY_TIMEOUT_MS = 3000;

function decodeBlock(encoded: Uint8Array): CertifiedBlock {
  try {
    return CERTIFIED_BLOCK.decode(encoded);
  } catch {
    throw new InvalidBlockError("it cannot be decoded");
  }
}

/** Fetches final blocks from peers that are ahead, and serves them to those behind. */
export class CatchUp {
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #commit: (final: FinalBlock) => void;
  #request: { peer: PeerId; from: number; deadlineMs: number } | undefined;
  #graceHeight = 0;
  /** When each peer last let us down. One that claims blocks and never serves them goes to the back of the line. */
  readonly #failedAtMs = new Map<PeerId, number>();
  readonly #beingServed = new Set<PeerId>();

  constructor(context: Context, timers: Timers, commit: (final: FinalBlock) => void) {
    this.#context = context;
    this.#timers = timers;
    this.#commit = commit;
  }

  /** Call on each status and each tick. */
  check(): void {
    const { chain, clock } = this.#context;
    if (this.#request && clock.nowMs() < this.#request.deadlineMs) return;
    if (this.#request) this.#failedAtMs.set(this.#request.peer, clock.nowMs());
    this.#request = undefined;

    const next = chain.height + 1;
    if (this.#peersWith(next + 1).length > 0) {
      this.#ask(next);
    } else if (this.#graceHeight !== next && this.#peersWith(next).length > 0) {
      this.#graceHeight = next;
      this.#timers.after(GRACE_MS, () => {
        this.#graceHeight = 0;
        if (!this.#request && chain.height < next) this.#ask(next);
      });
    }
  }

  receive(peer: PeerId, { from, encodedBlocks }: MessageOf<"blocks">): void {
    const { chain, mempool, network, clock } = this.#context;
    const isAwaited = this.#request?.peer === peer && this.#request.from === from;
    const end = from + encodedBlocks.length;
    // A reply that missed its deadline is still progress, and on a slow link it may be the only kind.
    if (from > chain.height + 1 || end === from || (!isAwaited && end <= chain.height + 1)) return;
    // The peer reads the next reply from its disk while we check this one.
    if (isAwaited) this.#ask(Math.max(end, chain.height + 1));
    try {
      for (const [offset, encoded] of encodedBlocks.entries()) {
        if (from + offset <= chain.height) continue;
        const certified = decodeBlock(encoded);
        this.#commit({ ...certified, execution: checkFinalBlock(chain, certified, mempool.checked) });
      }
      if (isAwaited && this.#request) this.#request.deadlineMs = clock.nowMs() + REPLY_TIMEOUT_MS;
    } catch (error) {
      if (!(error instanceof InvalidBlockError)) throw error;
      if (isAwaited) this.#request = undefined;
      this.#failedAtMs.set(peer, clock.nowMs());
      network.drop(peer, `it served a false block ${chain.height + 1}: ${error.message}`);
    }
  }

  serve(peer: PeerId, from: number): void {
    const { chain, disk, outbox } = this.#context;
    if (from < 1 || from > chain.height || this.#beingServed.has(peer)) return;
    this.#beingServed.add(peer);
    outbox.whenSaved(() =>
      disk.loadBlocks(from, (encodedBlocks) => {
        this.#beingServed.delete(peer);
        outbox.send([peer], { type: "blocks", from, encodedBlocks });
      }),
    );
  }

  forget(peer: PeerId): void {
    this.#failedAtMs.delete(peer);
    if (this.#request?.peer === peer) this.#request = undefined;
  }

  #peersWith(height: number): PeerId[] {
    return [...this.#context.peers].filter(([, status]) => status && status.height > height).map(([peer]) => peer);
  }

  #ask(from: number): void {
    const failedAtMs = (peer: PeerId) => this.#failedAtMs.get(peer) ?? 0;
    const [peer] = this.#peersWith(from).sort((a, b) => failedAtMs(a) - failedAtMs(b));
    this.#request = peer ? { peer, from, deadlineMs: this.#context.clock.nowMs() + REPLY_TIMEOUT_MS } : undefined;
    if (peer) this.#context.outbox.send([peer], { type: "get-blocks", from });
  }
}
