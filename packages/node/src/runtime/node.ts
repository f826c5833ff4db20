import "../network/polyfill.ts";
import { rmSync } from "node:fs";
import { writeJsonFile } from "@softbid/client/files/durable-file";
import { nativeSignatures } from "@softbid/crypto";
import { destination, pino } from "pino";
import { DevnetPace } from "../devnet/pace.ts";
import { identityOf, pathsIn } from "../folder/layout.ts";
import { readNodeFolder } from "../folder/node-folder.ts";
import { readKeys } from "../folder/node-keys.ts";
import { PeerNetwork } from "../network/peer-network.ts";
import { History } from "../queries/history.ts";
import { statusView } from "../queries/status-view.ts";
import { Replica } from "../replica/replica.ts";
import { createHandlers } from "../rpc/handlers.ts";
import { startRpcServer } from "../rpc/server.ts";
import { explainStoreFault, StoreError } from "../store/errors.ts";
import { LevelDisk } from "../store/level-disk.ts";
import { SigningStore } from "../store/signing-store.ts";
import { strategyFor } from "../strategies/strategies.ts";
import { Announcer } from "./announcer.ts";
import { prepareFollower } from "./follower.ts";
import { Lifetime } from "./lifetime.ts";
import { liveParts } from "./live.ts";
import { Monitoring } from "./monitoring.ts";
import type { NodeOptions } from "./node-options.ts";
import { preflight } from "./preflight.ts";
import { loadRules, openChainStore } from "./stores.ts";
import { systemClock } from "./system-clock.ts";

export interface RunningNode {
  readonly dir: string;
  readonly genesisHash: string;
  readonly rpcUrl: string;
  readonly p2pAddress: string;
  /** Resolves after `stop`, and rejects if a fault such as a full disk stopped the node. */
  readonly stopped: Promise<void>;
  stop(): Promise<void>;
}

export async function startNode(options: NodeOptions): Promise<RunningNode> {
  const { node, replica } = await openNode(options);
  replica.start();
  return node;
}

/** Everything is listening, but the replica waits to be started. */
export async function openNode(
  options: NodeOptions,
): Promise<{ node: RunningNode; replica: Replica; pace: DevnetPace }> {
  await preflight(options);
  if (options.genesis) await prepareFollower(options.genesis, options);
  const lifetime = new Lifetime();
  try {
    return await assemble(options, lifetime);
  } catch (error) {
    await lifetime.end();
    throw error;
  }
}

async function assemble(
  options: NodeOptions,
  lifetime: Lifetime,
): Promise<{ node: RunningNode; replica: Replica; pace: DevnetPace }> {
  const { dir, rpcHost = "127.0.0.1" } = options;
  const paths = pathsIn(dir);
  const folder = readNodeFolder(dir);
  const { config } = folder;
  const rules = await loadRules(folder.genesis);
  const { peerKey, validator: keys } = await readKeys(dir, rules, config.validator);
  const onFault = (error: Error) => void lifetime.end(error);
  const log = pino(
    {
      level: options.logLevel ?? "warn",
      base: { validator: config.validator },
      formatters: { level: (level) => ({ level }) },
    },
    destination({ fd: 2, sync: true }),
  );
  if (!nativeSignatures)
    log.warn("the native secp256k1 module is not in use, so signature checks are many times slower");

  const store = await openChainStore(dir, rules);
  lifetime.atEnd(() => store.close());
  const chain = await store.loadChain();
  const signing = keys && (await SigningStore.open(paths.signed, rules.genesisHash));
  lifetime.atEnd(() => signing?.close());
  const disk = new LevelDisk(store, signing, onFault);
  lifetime.atEnd(() => disk.flushed());
  const history = new History(chain, store, () => disk.flushed());
  const announcer = new Announcer(history, chain.height > 0 ? await store.digest(chain.height) : undefined);

  const network = new PeerNetwork({
    genesisHash: rules.genesisHash,
    secretKey: peerKey,
    listen: options.listen ?? config.listen,
    peers: [...config.peers, ...(options.peers ?? [])],
    log,
    onFault,
  });
  const pace = new DevnetPace(options.blockTimeMs ?? rules.params.blockTimeMs, options.mining === false);
  const replica = new Replica({
    chain,
    ports: { clock: systemClock(onFault), network, disk },
    keys,
    saved: await signing?.load(),
    strategy: keys && strategyFor(options.misbehave ?? [], keys),
    pace,
    onBlock: (final) => announcer.announce(final),
  });

  const monitoring = new Monitoring(replica);
  const live = liveParts(replica, pace, network, announcer, keys !== undefined);
  const call = createHandlers({ chain, history, validator: config.validator, live });
  const server = await startRpcServer({
    host: rpcHost,
    port: options.rpcPort ?? config.rpcPort,
    allowed: { hosts: [rpcHost, ...(options.rpcAllowHost ?? [])], origins: options.rpcAllowOrigin ?? [] },
    call: (method, params) =>
      call(method, params).catch((error) => {
        // The reply goes out first.
        if (error instanceof StoreError) setImmediate(onFault, error);
        throw error;
      }),
    pages: new Map([
      ["/health", async () => monitoring.health(statusView(chain, config.validator, replica))],
      ["/metrics", () => monitoring.metrics()],
    ]),
  });
  lifetime.atEnd(() => server.close());
  announcer.on("block", (summary, digest) => {
    log.debug({ height: summary.height, hash: summary.hash, round: summary.round }, "block is final");
    monitoring.count(digest);
    server.announce(summary);
    options.onBlock?.(summary);
  });

  try {
    writeJsonFile(paths.running, { pid: process.pid, rpc: server.url, folder: identityOf(dir) });
  } catch (error) {
    throw explainStoreFault(dir, error);
  }
  lifetime.atEnd(() => rmSync(paths.running, { force: true }));
  lifetime.atEnd(() => network.stop());
  lifetime.atEnd(() => replica.stop());
  await network.start(replica);
  log.info({ height: chain.height, rpc: server.url, p2p: network.address }, "node started");

  const addresses = { rpcUrl: server.url, p2pAddress: network.address };
  const control = { stopped: lifetime.ended, stop: () => lifetime.end() };
  return { node: { dir, genesisHash: rules.genesisHash, ...addresses, ...control }, replica, pace };
}
