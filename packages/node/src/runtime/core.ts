import { type Chain, hasEscrow, type Rules } from "@softbid/chain";
import type { BlockSummary } from "@softbid/client/rpc";
import type { Logger } from "pino";
import type { Position } from "../engines/cometbft/abci-application.ts";
import { lostHome, wasOrderedByCometBft } from "../engines/cometbft/faults.ts";
import { engineOf } from "../engines/cometbft/layout.ts";
import { pathsIn } from "../folder/layout.ts";
import type { EngineName, NodeConfig } from "../folder/node-folder.ts";
import type { NodeKeys } from "../folder/node-keys.ts";
import { PeerNetwork } from "../network/peer-network.ts";
import { History } from "../queries/history.ts";
import { MESSAGE } from "../replica/messages.ts";
import type { Clock, Listener } from "../replica/ports.ts";
import { Replica } from "../replica/replica.ts";
import type { Strategy } from "../replica/strategy.ts";
import type { Extension } from "../rpc/backend.ts";
import type { Call } from "../rpc/dispatch.ts";
import { createHandlers } from "../rpc/handlers.ts";
import type { ChainStore } from "../store/chain-store.ts";
import { LevelDisk } from "../store/level-disk.ts";
import { SigningStore } from "../store/signing-store.ts";
import { Announcer } from "./announcer.ts";
import { Archive } from "./archive.ts";
import { openKeyring } from "./keyring.ts";
import { Lifetime } from "./lifetime.ts";
import { liveParts } from "./live.ts";
import { Metrics } from "./metrics.ts";
import { logTrouble } from "./monitoring.ts";
import type { MiningPace } from "./pace.ts";
import { systemClock } from "./system-clock.ts";
import { openVault } from "./vault.ts";
import type { Vigil } from "./vigil.ts";

/** What a caller may change about how a node behaves. */
export interface Hooks {
  readonly pace: MiningPace;
  readonly strategy?: Strategy;
  /** More RPC methods, and more status. */
  readonly extension?: Extension;
  /** Called before the network starts. Returns who is to hear it, in place of the replica. */
  listen?(network: PeerNetwork, replica: Replica, clock: Clock): Listener;
}

export interface CoreSetup extends Hooks {
  readonly dir: string;
  readonly rules: Rules;
  readonly config: NodeConfig;
  readonly keys: NodeKeys;
  readonly log: Logger;
  readonly keepBlocks?: number;
  /** With one, the node is on hold: it signs nothing, and the vigil sees each block. */
  readonly vigil?: Vigil;
  onBlock(block: BlockSummary): void;
  onFault(error: Error): void;
}

/** All of a node but its RPC server. */
export interface Core {
  readonly replica: Replica;
  readonly network: PeerNetwork;
  readonly metrics: Metrics;
  readonly call: Call;
  /** How far an outside engine has come. */
  enginePosition?(): Position;
  /** Starts the network, and any outside engine. The replica waits to be started. */
  connect(): Promise<void>;
  close(): Promise<void>;
}

/** The core owns the store from here on. */
export async function openCore(setup: CoreSetup, store: ChainStore): Promise<Core> {
  const lifetime = new Lifetime();
  lifetime.atEnd(() => store.close());
  try {
    return await assemble(setup, store, lifetime);
  } catch (error) {
    await lifetime.end();
    throw error;
  }
}

export function engineFor({
  dir,
  rules,
  config,
  keys,
}: Pick<CoreSetup, "dir" | "rules" | "config" | "keys">): EngineName {
  return config.engine ?? (keys.own && rules.genesis.engine) ?? engineOf(dir);
}

function cardAddressesOf({ validators, nextValidators }: Chain): string[] {
  return [...validators.members, ...nextValidators].flatMap(({ card }) => card?.peerAddress ?? []);
}

async function assemble(setup: CoreSetup, store: ChainStore, lifetime: Lifetime): Promise<Core> {
  const { dir, rules, config, pace, strategy, extension, keepBlocks, vigil, log, onFault } = setup;
  const { peerKey, own: keys } = setup.keys;
  const chain = await store.loadChain();
  const signing = keys && (await SigningStore.open(pathsIn(dir).signed, rules.genesisHash));
  lifetime.atEnd(() => signing?.close());
  const disk = new LevelDisk(store, signing, onFault);
  lifetime.atEnd(() => disk.flushed());
  const vault = hasEscrow(rules.genesis) ? await openVault({ dir, chain, log, onFault }, lifetime) : undefined;
  const keyring = keys && openKeyring(dir, rules, lifetime, onFault);
  pace.resume(rules.params.blockTimeMs, chain.rules.params.blockTimeMs);
  const history = new History(chain, store, () => disk.flushed());
  const announcer = new Announcer(history, chain.height > 0 ? await store.digest(chain.height) : undefined);
  lifetime.atEnd(() => announcer.close());
  const archive = new Archive(chain, store, setup);
  lifetime.atEnd(() => archive.stop());

  const network = new PeerNetwork({
    wire: MESSAGE,
    genesisHash: rules.genesisHash,
    rulesVersion: rules.genesis.rulesVersion,
    secretKey: peerKey,
    listen: config.listen,
    peers: config.peers,
    log,
    answer: (peer, question) => archive.answer(peer, question),
    onFault,
  });
  network.keepLinksTo(cardAddressesOf(chain));
  const clock = systemClock(onFault);
  const cometBft = engineFor(setup) === "cometbft" ? await import("../engines/cometbft/open-engine.ts") : undefined;
  const outside = cometBft?.openCometBft({ dir, chain, keys: vigil ? undefined : keys, keepBlocks, log, onFault });
  const replica = new Replica({
    chain,
    ports: { clock, network, disk, vault, keyring },
    keys,
    saved: await signing?.load(),
    whySilent: vigil && (() => vigil.reason),
    strategy: keys && strategy,
    pace,
    engine: outside?.engine,
    onBlock(final) {
      announcer.announce(final);
      archive.add(final);
      vigil?.see(final, replica.seat.index, chain.validators.members.length, clock.nowMs());
      network.keepLinksTo(cardAddressesOf(chain));
      if (keys && !outside && !config.engine && wasOrderedByCometBft(final)) onFault(new Error(lostHome(dir)));
    },
  });
  lifetime.atEnd(() => network.stop());
  lifetime.atEnd(() => replica.stop());
  lifetime.atEnd(() => outside?.stop());

  lifetime.atEnd(logTrouble(replica, log));
  const live = liveParts(replica, pace, network, announcer);
  const call = createHandlers({ chain, history, validator: config.validator, live, extension });
  const metrics = new Metrics(replica, call, dir);
  announcer.on("block", (_, digest) => metrics.count(digest)).on("block", (summary) => setup.onBlock(summary));
  const connect = async () => {
    await network.start(setup.listen?.(network, replica, clock) ?? replica);
    archive.start(replica);
    await outside?.start();
  };
  return { replica, network, metrics, call, enginePosition: outside?.position, connect, close: () => lifetime.end() };
}
