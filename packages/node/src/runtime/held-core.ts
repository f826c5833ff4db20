import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { readHold } from "../folder/hold.ts";
import { pathsIn } from "../folder/layout.ts";
import { randomPeerKey } from "../network/peer-key.ts";
import type { ChainStore } from "../store/chain-store.ts";
import { SigningStore } from "../store/signing-store.ts";
import { type Core, type CoreSetup, engineFor, openCore } from "./core.ts";
import { ReplaceableCore } from "./replaceable-core.ts";
import { Vigil } from "./vigil.ts";

const LOOK_MS = 250;
/** Time to reach its peers, and to hear of any blocks that it lacks. */
const LISTEN_MS = 5000;
const MAX_ENGINE_BLOCKS_BEHIND = 2;

/** Opens a core, which takes no part in the chain for as long as its folder is on hold. */
export async function openUnlessHeld(setup: CoreSetup, store: ChainStore): Promise<Core> {
  const { dir, rules, keys, log } = setup;
  const vigil = new Vigil(Date.now());
  let held: CoreSetup | undefined;
  try {
    if (keys.own && readHold(dir)) {
      const cometBft = engineFor(setup) === "cometbft" ? await import("../engines/cometbft/held-home.ts") : undefined;
      cometBft?.holdHome(dir, rules.genesis, keys.own.secretKey);
      // Under its own name, it would take the links of another copy, and so hide that copy from itself.
      held = { ...setup, vigil, keys: { ...keys, peerKey: await randomPeerKey() } };
    }
  } catch (error) {
    await store.close();
    throw error;
  }
  if (!held) return openCore(setup, store);
  log.warn("this validator was restored, and signs nothing until that is safe");
  return new HeldCore(setup, await openCore(held, store), vigil);
}

class HeldCore extends ReplaceableCore {
  readonly #setup: CoreSetup;
  readonly #first: Core;
  readonly #vigil: Vigil;
  readonly #stop = new AbortController();
  #watching: Promise<void> | undefined;

  constructor(setup: CoreSetup, first: Core, vigil: Vigil) {
    super(setup, first, (store) => openCore(setup, store));
    this.#setup = setup;
    this.#first = first;
    this.#vigil = vigil;
  }

  override async connect(): Promise<void> {
    await super.connect();
    this.#watching = this.#watch().catch((error) => {
      if (!this.#stop.signal.aborted) this.#setup.onFault(error);
    });
  }

  override async close(): Promise<void> {
    this.#stop.abort();
    await this.#watching;
    await super.close();
  }

  async #watch(): Promise<void> {
    const { signal } = this.#stop;
    await sleep(LISTEN_MS, undefined, { signal });
    while (!this.#maySign()) {
      if (this.#vigil.twinAt !== undefined) return this.#setup.log.error(this.#vigil.reason);
      await sleep(LOOK_MS, undefined, { signal });
    }
    await this.#release();
  }

  #maySign(): boolean {
    const { chain, peers, waitedMs } = this.replica;
    const engine = this.#first.enginePosition?.();
    if (this.#vigil.twinAt !== undefined) return false;
    if (engine && chain.height - engine.height > MAX_ENGINE_BLOCKS_BEHIND) return false;
    if (this.#vigil.isClear) return true;
    // A peer can claim any height, so the claim counts only while blocks do arrive.
    const isBehind = waitedMs < LISTEN_MS && [...peers.values()].some((peer) => peer && peer.height > chain.height + 1);
    return !isBehind && readHold(this.#setup.dir)?.signNow !== false;
  }

  /** From here on, the ordinary record of what it has signed keeps it from every earlier height. */
  async #release(): Promise<void> {
    const { dir, rules, log } = this.#setup;
    await super.close();
    const height = this.replica.chain.height + 1;
    const signing = await SigningStore.open(pathsIn(dir).signed, rules.genesisHash);
    try {
      if (((await signing.load())?.height ?? 0) < height) await signing.save({ height, votes: [] });
    } finally {
      await signing.close();
    }
    const engine = this.#first.enginePosition?.();
    if (engine) (await import("../engines/cometbft/held-home.ts")).releaseHome(dir, engine.engineHeight);
    rmSync(pathsIn(dir).hold, { force: true });
    await this.reopen();
    log.warn({ height }, "this restored validator signs again");
    this.replica.start();
  }
}
