import "../network/polyfill.ts";
import { rmSync } from "node:fs";
import type { Rules } from "@softbid/chain";
import { writeJsonFile } from "@softbid/client/files";
import { nativeSignatures } from "@softbid/crypto";
import { destination, type Logger, pino } from "pino";
import { identityOf, pathsIn } from "../folder/layout.ts";
import { readNodeFolder } from "../folder/node-folder.ts";
import { type NodeKeys, readKeys } from "../folder/node-keys.ts";
import { statusView } from "../queries/status-view.ts";
import type { Replica } from "../replica/replica.ts";
import { type RpcServer, startRpcServer } from "../rpc/server.ts";
import { explainStoreFault } from "../store/errors.ts";
import { strategyFor } from "../strategies/strategies.ts";
import { type Conduct, type CoreSetup, openCore } from "./core.ts";
import { CoreSlot } from "./core-slot.ts";
import { prepareFollower } from "./follower.ts";
import { Lifetime } from "./lifetime.ts";
import type { NodeOptions } from "./node-options.ts";
import { DevnetPace } from "./pace.ts";
import { preflight } from "./preflight.ts";
import type { RunningNode } from "./running-node.ts";
import { loadRules, openChainStore } from "./stores.ts";

export interface OpenedNode {
  readonly node: RunningNode;
  /** The first. After a devnet's revert, the slot has another. */
  readonly replica: Replica;
  readonly slot: CoreSlot;
  readonly server: RpcServer;
}

type ConductOf = (options: NodeOptions, rules: Rules, keys: NodeKeys) => Conduct;

const ownConduct: ConductOf = ({ blockTimeMs, mining, misbehave = [] }, { params }, { validator }) => ({
  pace: new DevnetPace(blockTimeMs ?? params.blockTimeMs, mining === false),
  strategy: validator && strategyFor(misbehave, validator),
});

/** Everything is listening, but the replica waits to be started. */
export async function openNode(options: NodeOptions, conductOf = ownConduct): Promise<OpenedNode> {
  await preflight(options);
  if (options.genesis) await prepareFollower(options.genesis, options);
  const lifetime = new Lifetime();
  try {
    return await assemble(options, await setUp(options, conductOf, lifetime), lifetime);
  } catch (error) {
    await lifetime.end();
    throw error;
  }
}

function openLog(level: string, validator: number | null): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  return pino({ level, base: { validator }, formatters }, destination({ fd: 2, sync: true }));
}

async function setUp(options: NodeOptions, conductOf: ConductOf, lifetime: Lifetime): Promise<CoreSetup> {
  const { dir, peers = [] } = options;
  const { genesis, config: saved } = readNodeFolder(dir);
  const config = { ...saved, listen: options.listen ?? saved.listen, peers: [...saved.peers, ...peers] };
  const rules = await loadRules(genesis, options.rule);
  const keys = readKeys(dir, rules, config.validator);
  const log = openLog(options.logLevel ?? "warn", config.validator);
  if (!nativeSignatures)
    log.warn("the native secp256k1 module is not in use, so signature checks are many times slower");
  const onFault = (error: Error) => void lifetime.end(error);
  return { dir, rules, config, keys, conduct: conductOf(options, rules, keys), log, onFault };
}

async function assemble(options: NodeOptions, setup: CoreSetup, lifetime: Lifetime): Promise<OpenedNode> {
  const { dir, rpcHost = "127.0.0.1" } = options;
  const { rules, config, conduct, log } = setup;
  const slot = new CoreSlot(setup, await openCore(setup, await openChainStore(dir, rules)), (summary) => {
    log.debug({ height: summary.height, hash: summary.hash, round: summary.round }, "block is final");
    server.announce(summary);
    options.onBlock?.(summary);
  });
  lifetime.atEnd(() => slot.suspend());

  const health = () =>
    slot.use(({ replica, monitoring }) => monitoring.health(statusView(replica.chain, config.validator, replica)));
  const server = await startRpcServer({
    host: rpcHost,
    port: options.rpcPort ?? config.rpcPort,
    allowed: { hosts: [rpcHost, ...(options.rpcAllowHost ?? [])], origins: options.rpcAllowOrigin ?? [] },
    call(method, params) {
      conduct.onCall?.(method);
      return slot.use(({ call }) => call(method, params));
    },
    pages: new Map([
      ["/health", health],
      ["/metrics", () => slot.use(({ monitoring }) => monitoring.metrics())],
    ]),
  });
  lifetime.atEnd(() => server.close());

  const { running } = pathsIn(dir);
  try {
    writeJsonFile(running, { pid: process.pid, rpc: server.url, folder: identityOf(dir) });
  } catch (error) {
    throw explainStoreFault(dir, error);
  }
  lifetime.atEnd(() => rmSync(running, { force: true }));
  lifetime.atEnd(() => slot.core.replica.stop());
  const { replica, network, connect } = slot.core;
  await connect();
  log.info({ height: replica.chain.height, rpc: server.url, p2p: network.address }, "node started");

  const addresses = { rpcUrl: server.url, p2pAddress: network.address };
  const control = { stopped: lifetime.ended, stop: () => lifetime.end() };
  return { node: { dir, genesisHash: rules.genesisHash, ...addresses, ...control }, replica, slot, server };
}
