import { checkFinality, decodeCertifiedBlock, type FinalBlock, InvalidBlockError } from "@softbid/chain";
import type { Joining } from "@softbid/client/rpc";
import type { Context } from "./context.ts";
import type { SyncMessage } from "./messages.ts";
import type { PeerId } from "./ports.ts";
import type { Timers } from "./timers.ts";

/** A node one block behind is usually about to decide that block by itself. */
const GRACE_MS = 100;
const REPLY_TIMEOUT_MS = 3000;
/**
 * For the newest block, while another peer could be asked. Its reveal window is running, so one peer that sat on the
 * request for the whole timeout would cost this node's bidders their deposits.
 */
const HEAD_TIMEOUT_MS = 300;
/** A slower peer loses its turn. Otherwise one block just before each timeout would keep it first for ever. */
const SLOW_REPLY_MS = 500;
/** Time for a peer that keeps more to connect. A dial is tried again every 2 s. */
const STRANDED_GRACE_MS = 10_000;

/** Fetches final blocks from peers that are ahead, and serves them to those behind. */
export class CatchUp {
  /** While the node fetches a snapshot, it fetches no blocks. */
  joining: Joining | undefined;
  /** While that snapshot must follow from a trusted block, the node heeds no votes either: the founders may have gone. */
  isPinned = false;
  readonly #context: Context;
  readonly #timers: Timers;
  readonly #commit: (final: FinalBlock) => void;
  #request: { peer: PeerId; from: number; sinceMs: number } | undefined;
  #graceHeight = 0;
  /** The peers, in the order in which to ask them. */
  readonly #line = new Set<PeerId>();
  /** The last block that each peer failed to serve in time. */
  readonly #missed = new Map<PeerId, number>();
  /** The last block that each peer has said that it has pruned, and when. */
  readonly #pruned = new Map<PeerId, { height: number; atMs: number }>();
  readonly #beingServed = new Set<PeerId>();

  constructor(context: Context, timers: Timers, commit: (final: FinalBlock) => void) {
    this.#context = context;
    this.#timers = timers;
    this.#commit = commit;
  }

  /** Whether peers that are ahead have pruned the next block, and no other has served it. */
  get isStranded(): boolean {
    return this.#isStrandedFor(0);
  }

  /** Any one peer can say that it has pruned, so this must hold before the node gives up its own blocks. */
  get isLongStranded(): boolean {
    return this.#isStrandedFor(STRANDED_GRACE_MS);
  }

  #isStrandedFor(leastMs: number): boolean {
    const { chain, elapsedMs } = this.#context;
    const next = chain.height + 1;
    const isWorthAsking = (peer: PeerId) => this.#has(peer, next) && this.#missed.get(peer) !== next;
    const isPruned = [...this.#pruned.values()].some(
      ({ height, atMs }) => height >= next && elapsedMs() - atMs >= leastMs,
    );
    return isPruned && ![...this.#line].some(isWorthAsking);
  }

  /** Call on each status and each tick. */
  check(): void {
    const { chain } = this.#context;
    if (this.joining) return;
    if (this.#request && this.#waitedMs() >= this.#timeoutMs()) {
      this.#missed.set(this.#request.peer, this.#request.from);
      this.sendToBack(this.#request.peer);
      this.#request = undefined;
    }
    const next = chain.height + 1;
    const peer = this.#unaskedPeerWith(next);
    if (peer === undefined) return;
    if (this.#has(peer, next + 1)) {
      this.#ask(next);
    } else if (this.#graceHeight !== next) {
      this.#graceHeight = next;
      this.#timers.after(GRACE_MS, () => {
        this.#graceHeight = 0;
        if (chain.height < next && this.#unaskedPeerWith(next) !== undefined) this.#ask(next);
      });
    }
  }

  receive(peer: PeerId, { from, encodedBlocks }: Extract<SyncMessage, { type: "blocks" }>): void {
    const { app, chain, network, elapsedMs } = this.#context;
    const isAwaited = this.#request?.peer === peer && this.#request.from === from;
    const end = from + encodedBlocks.length;
    if (this.joining) return;
    if (isAwaited && end === from) {
      this.#pruned.set(peer, { height: from, atMs: elapsedMs() });
      this.#request = undefined;
    }
    // A reply that missed its deadline is still progress, and on a slow link it may be the only kind.
    if (from > chain.height + 1 || end === from || (!isAwaited && end <= chain.height + 1)) return;
    if (isAwaited && this.#waitedMs() > SLOW_REPLY_MS) this.sendToBack(peer);
    // The peer reads the next reply from its disk while we check this one.
    if (isAwaited) this.#ask(Math.max(end, chain.height + 1));
    try {
      for (const [offset, encoded] of encodedBlocks.entries()) {
        if (from + offset <= chain.height) continue;
        const certified = decodeCertifiedBlock(encoded);
        checkFinality(chain, certified);
        this.#commit({ ...certified, execution: app.check(certified.block) });
      }
      if (isAwaited && this.#request) this.#request.sinceMs = elapsedMs();
    } catch (error) {
      if (!(error instanceof InvalidBlockError)) throw error;
      if (isAwaited) this.#request = undefined;
      this.sendToBack(peer);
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

  /** For a peer that is new or has let us down. So one that claims blocks and never serves them soon stands last. */
  sendToBack(peer: PeerId): void {
    this.#line.delete(peer);
    this.#line.add(peer);
  }

  forget(peer: PeerId): void {
    this.#line.delete(peer);
    this.#missed.delete(peer);
    this.#pruned.delete(peer);
    if (this.#request?.peer === peer) this.#request = undefined;
  }

  #timeoutMs(): number {
    const next = this.#context.chain.height + 1;
    const isUntriedAtHead = (peer: PeerId) =>
      peer !== this.#request?.peer &&
      this.#missed.get(peer) !== next &&
      this.#has(peer, next) &&
      !this.#has(peer, next + 1);
    return [...this.#line].some(isUntriedAtHead) ? HEAD_TIMEOUT_MS : REPLY_TIMEOUT_MS;
  }

  #waitedMs(): number {
    return this.#request ? this.#context.elapsedMs() - this.#request.sinceMs : 0;
  }

  #has(peer: PeerId, height: number): boolean {
    return (this.#context.peers.get(peer)?.height ?? 0) > height && height > (this.#pruned.get(peer)?.height ?? 0);
  }

  #firstWith(height: number): PeerId | undefined {
    return [...this.#line].find((peer) => this.#has(peer, height));
  }

  /** A request to a peer further back does not count, or a liar would hold up every block until it timed out. */
  #unaskedPeerWith(height: number): PeerId | undefined {
    const peer = this.#firstWith(height);
    return peer === this.#request?.peer ? undefined : peer;
  }

  #ask(from: number): void {
    const peer = this.#firstWith(from);
    this.#request = peer ? { peer, from, sinceMs: this.#context.elapsedMs() } : undefined;
    if (peer) this.#context.outbox.send([peer], { type: "get-blocks", from });
  }
}
