import type { Chain, FinalBlock } from "@softbid/chain";
import type { Logger } from "pino";
import { strandedReason } from "../queries/status-view.ts";
import type { Replica } from "../replica/replica.ts";
import { QUESTION, type Question } from "../snapshots/messages.ts";
import { SnapshotServer } from "../snapshots/server.ts";
import type { ChainStore } from "../store/chain-store.ts";
import { Pruner } from "../store/pruner.ts";
import type { PeerId } from "../sync/ports.ts";

const LOOK_MS = 1000;
/** Time for a peer that keeps more to connect. */
const LOOKS_TO_WARN = 3;

interface Options {
  readonly keepBlocks?: number;
  readonly log: Logger;
  onFault(error: Error): void;
}

/** What a node does with its past: it serves snapshots of it, and prunes what neither it nor a peer needs. */
export class Archive {
  readonly #log: Logger;
  readonly #server: SnapshotServer;
  readonly #pruner: Pruner;
  #replica: Replica | undefined;
  #looking: NodeJS.Timeout | undefined;

  constructor(chain: Chain, store: ChainStore, { keepBlocks, log, onFault }: Options) {
    this.#log = log;
    this.#server = new SnapshotServer(chain, store);
    this.#pruner = new Pruner(chain, store, { keepBlocks, onFault, wantedByPeers: () => this.#wantedByPeers() });
  }

  start(replica: Replica): void {
    this.#replica = replica;
    void this.#pruner.advance(replica.chain.height);
    let looks = 0;
    this.#looking = setInterval(() => {
      const cause = strandedReason(replica);
      looks = cause ? looks + 1 : 0;
      if (looks === LOOKS_TO_WARN) this.#log.warn(cause);
    }, LOOK_MS);
  }

  async stop(): Promise<void> {
    clearInterval(this.#looking);
    await Promise.all([this.#pruner.stop(), this.#server.stop()]);
  }

  /** Call for each block, once it is on disk. */
  add({ block, execution }: FinalBlock): void {
    this.#server.advance(execution);
    void this.#pruner.advance(block.header.height);
  }

  async answer(peer: PeerId, bytes: Uint8Array): Promise<Uint8Array | undefined> {
    let question: Question;
    try {
      question = QUESTION.decode(bytes);
    } catch {
      // It may be one that a later release has added.
      return undefined;
    }
    return this.#server.answer(peer, question);
  }

  /** One that joins is held to its snapshot even while it is away, since it reconnects once it has the whole. */
  #wantedByPeers(): number[] {
    const wanted = this.#server.firstBlocks();
    for (const [peer, status] of this.#replica?.peers ?? []) {
      if (status) wanted.set(peer, Math.max(status.height, wanted.get(peer) ?? 0));
    }
    return [...wanted.values()];
  }
}
