import { setTimeout as sleep } from "node:timers/promises";
import type { Joining } from "@softbid/client/rpc";
import type { Hex } from "@softbid/crypto";
import { pathsIn } from "../folder/layout.ts";
import { checkedEndpoint } from "../network/addresses.ts";
import { Download } from "../snapshots/download.ts";
import { Staging } from "../snapshots/staging.ts";
import { ChainStore } from "../store/chain-store.ts";
import type { WholeSnapshot } from "../store/records.ts";
import type { Core, CoreSetup, openCore } from "./core.ts";
import type { NodeOptions } from "./node-options.ts";
import { ReplaceableCore } from "./replaceable-core.ts";

const LOOK_MS = 500;
/** More than are worth replaying, for a node that has only just joined. */
const FAR_BLOCKS = 1024;

const pinUnused = (trust: Hex) =>
  "this node goes on from the blocks that it has, so --trust is not checked unless it needs a snapshot first. " +
  `Once it has caught up, look for block ${trust} on it, or compare its latest with a node that you trust.`;

/** Opens a core as `sync` asks. Without it, a join that was cut short goes on. */
export function openSyncing(options: NodeOptions, open: typeof openCore): typeof openCore {
  return async (setup, store) => {
    const core = await open(setup, store);
    try {
      const staging = new Staging(pathsIn(setup.dir).joining);
      const isEmpty = core.replica.chain.height === 0;
      if (options.sync === "full" || (!options.sync && !isEmpty)) staging.remove();
      const plan = staging.readPlan();
      if (options.sync !== "snapshot" && !plan) return core;
      const trust = options.trust ?? plan?.trust;
      if (trust && !isEmpty && (await store.heightOfHash(trust)) === undefined) setup.log.warn(pinUnused(trust));
      return new JoiningCore(setup, core, open, { staging, trust, onProgress: options.onJoining });
    } catch (error) {
      await core.close();
      throw error;
    }
  };
}

interface Join {
  readonly staging: Staging;
  readonly trust?: Hex;
  onProgress?(progress: Joining): void;
}

/**
 * Moves to a snapshot if it has no block, and again whenever its peers have pruned the next one. The old core runs until
 * the snapshot is whole and checked, so a peer that only claims to be far ahead takes nothing from it.
 */
class JoiningCore extends ReplaceableCore {
  readonly #setup: CoreSetup;
  readonly #join: Join;
  readonly #stop = new AbortController();
  #running: Promise<void> | undefined;
  #joinedAt = Number.NEGATIVE_INFINITY;

  constructor(setup: CoreSetup, first: Core, open: typeof openCore, join: Join) {
    const config = { ...setup.config };
    super(setup, first, (store) => open({ ...setup, config }, store));
    this.#setup = { ...setup, config };
    this.#join = join;
    const { chain, catchUp } = first.replica;
    if (chain.height > 0) return;
    catchUp.joining = { height: null, share: 0, waitingFor: null };
    catchUp.isPinned = join.trust !== undefined;
  }

  override async connect(): Promise<void> {
    await super.connect();
    const { config, onFault } = this.#setup;
    // A port that the system picked is announced now, so the next core must have it too.
    const { port } = checkedEndpoint(this.network.address);
    Object.assign(config, { listen: config.listen.replace(/\/tcp\/0\b/, `/tcp/${port}`) });
    this.#running = this.#run().catch((error) => {
      if (!this.#stop.signal.aborted) onFault(error);
    });
  }

  override async close(): Promise<void> {
    this.#stop.abort();
    await this.#running;
    await super.close();
  }

  async #run(): Promise<void> {
    const startHeight = this.replica.chain.height;
    for (let hasMoved = false; ; ) {
      const leastGain = this.#leastGain();
      // Once the node has moved, its own chain vouches for the validators, and the trusted block may be pruned.
      const trust = this.replica.chain.height === startHeight ? this.#join.trust : undefined;
      if (leastGain) {
        const snapshot = await this.#download(leastGain, trust);
        if (snapshot) await this.#moveTo(snapshot);
        this.replica.catchUp.joining = undefined;
        this.replica.catchUp.isPinned = false;
      }
      // Also what is left of a join that was cut short, and then not needed.
      if (leastGain || (!hasMoved && this.replica.chain.height > startHeight)) this.#join.staging.remove();
      hasMoved = this.replica.chain.height > startHeight;
      await sleep(LOOK_MS, undefined, { signal: this.#stop.signal });
    }
  }

  /** How far ahead a snapshot must be, if one is wanted. The first may have been an old one, from a peer that lied. */
  #leastGain(): number | undefined {
    const { chain, catchUp, peers } = this.replica;
    if (catchUp.joining || catchUp.isLongStranded) return 1;
    const isFarBehind = [...peers.values()].some((status) => status && status.height > chain.height + FAR_BLOCKS);
    return isFarBehind && chain.height < this.#joinedAt + FAR_BLOCKS ? FAR_BLOCKS : undefined;
  }

  #download(leastGain: number, trust: Hex | undefined): Promise<WholeSnapshot | undefined> {
    const { replica, network } = this;
    const hasNoBlocks = replica.catchUp.joining !== undefined;
    return new Download({
      rules: this.#setup.rules,
      sources: {
        peers: () => [...replica.peers.keys()],
        ask: (peer, question, signal) => network.ask(peer, question, signal),
        drop: (peer, reason) => network.drop(peer, reason),
      },
      staging: this.#join.staging,
      trust,
      own: replica.chain,
      leastGain,
      signal: this.#stop.signal,
      onProgress: (progress) => {
        // While no snapshot is to be had, a node that has blocks may yet get the next from a peer.
        replica.catchUp.joining = hasNoBlocks || progress.height !== null ? progress : undefined;
        if (leastGain === 1 || progress.height !== null) this.#join.onProgress?.(progress);
      },
    }).run();
  }

  async #moveTo(snapshot: WholeSnapshot): Promise<void> {
    const { dir, rules, log } = this.#setup;
    await super.close();
    const store = await ChainStore.open(pathsIn(dir).chain, rules);
    await store.install(snapshot).finally(() => store.close());
    await this.reopen();
    this.#joinedAt = this.replica.chain.height;
    log.info({ height: this.#joinedAt }, "joined from a snapshot");
    this.replica.start();
  }
}
