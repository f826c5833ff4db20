import "../network/polyfill.ts";
import { rmSync } from "node:fs";
import { writeJsonFile } from "@softbid/client/files";
import type { BlockSummary } from "@softbid/client/rpc";
import { nativeSignatures } from "@softbid/crypto";
import { OptionError } from "@softbid/options";
import { checkOptions } from "@softbid/options/schemas";
import { destination, type Logger, pino } from "pino";
import { identityOf, pathsIn } from "../folder/layout.ts";
import { readNodeFolder } from "../folder/node-folder.ts";
import { readKeys } from "../folder/node-keys.ts";
import { statusView } from "../queries/status-view.ts";
import type { Replica } from "../replica/replica.ts";
import { type RpcServer, startRpcServer } from "../rpc/server.ts";
import { explainStoreFault, StoreError } from "../store/errors.ts";
import { strategyFor } from "../strategies/strategies.ts";
import { type CoreSetup, engineFor, type openCore } from "./core.ts";
import { prepareFollower } from "./follower.ts";
import { openUnlessHeld } from "./held-core.ts";
import { openSyncing } from "./joining-core.ts";
import { Lifetime } from "./lifetime.ts";
import { healthPage } from "./monitoring.ts";
import { type NodeOptions, nodeOptions } from "./node-options.ts";
import { MiningPace } from "./pace.ts";
import { preflight } from "./preflight.ts";
import type { RunningNode } from "./running-node.ts";
import { loadRules, openChainStore } from "./stores.ts";

export interface OpenedNode {
  readonly node: RunningNode;
  /** Joining from a snapshot puts another in its place. */
  readonly replica: Replica;
  readonly server: RpcServer;
}

/** Everything is listening, but the replica waits to be started. Pass `open` to give the core hooks of your own. */
export async function openNode(given: NodeOptions, open = openUnlessHeld): Promise<OpenedNode> {
  const options = checkOptions(nodeOptions, given);
  await preflight(options);
  if (options.genesis) await prepareFollower(options.genesis, options);
  const lifetime = new Lifetime();
  try {
    return await assemble(options, open, lifetime);
  } catch (error) {
    await lifetime.end();
    throw error;
  }
}

function openLog(level: string, validator: number | null): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  return pino({ level, base: { validator }, formatters }, destination({ fd: 2, sync: true }));
}

async function readSetup(options: NodeOptions): Promise<Omit<CoreSetup, "onBlock" | "onFault">> {
  const { dir, peers = [], misbehave = [] } = options;
  const { genesis, config: saved } = readNodeFolder(dir);
  const config = { ...saved, listen: options.listen ?? saved.listen, peers: [...saved.peers, ...peers] };
  const rules = await loadRules(genesis, options.rule);
  const keys = readKeys(dir, rules, config.validator);
  const log = openLog(options.logLevel ?? "warn", config.validator);
  if (!nativeSignatures)
    log.warn("the native secp256k1 module is not in use, so signature checks are many times slower");
  const pace = new MiningPace(options.blockTimeMs ?? rules.params.blockTimeMs, options.mining === false);
  return { dir, rules, config, keys, log, pace, strategy: keys.own && strategyFor(misbehave, keys.own) };
}

async function assemble(options: NodeOptions, open: typeof openCore, lifetime: Lifetime): Promise<OpenedNode> {
  const { dir, keepBlocks, rpcHost = "127.0.0.1" } = options;
  const setup = await readSetup(options);
  const { rules, config, log } = setup;
  const onFault = (error: Error) => void lifetime.end(error);
  const onBlock = (summary: BlockSummary) => {
    log.debug({ height: summary.height, hash: summary.hash, round: summary.round }, "block is final");
    server.publish("blocks", summary);
    options.onBlock?.(summary);
  };
  if (options.sync === "snapshot" && engineFor(setup) === "cometbft") {
    const cause = "a CometBFT validator needs that engine's blocks too, so it cannot join from a snapshot";
    throw new OptionError((name) => `${cause}. Leave ${name("sync")} out, or restore the node from a backup.`);
  }
  const core = await openSyncing(options, open)(
    { ...setup, keepBlocks, onBlock, onFault },
    await openChainStore(dir, rules),
  );
  lifetime.atEnd(() => core.close());

  const server = await startRpcServer({
    host: rpcHost,
    port: options.rpcPort ?? config.rpcPort,
    allowed: { hosts: [rpcHost, ...(options.rpcAllowHost ?? [])], origins: options.rpcAllowOrigin ?? [] },
    call: (method, params) =>
      core.call(method, params).catch((error) => {
        // The reply goes out first.
        if (error instanceof StoreError) setImmediate(onFault, error);
        throw error;
      }),
    pages: new Map([
      ["/health", async () => healthPage(statusView(core.replica.chain, config.validator, core.replica))],
      ["/metrics", () => core.metrics.page()],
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
  lifetime.atEnd(() => core.replica.stop());
  const { replica, network } = core;
  await core.connect();
  log.info({ height: replica.chain.height, rpc: server.url, p2p: network.address }, "node started");

  const addresses = { rpcUrl: server.url, p2pAddress: network.address };
  const control = { stopped: lifetime.ended, stop: () => lifetime.end() };
  return {
    node: { dir, genesisHash: rules.genesisHash, ...addresses, ...control },
    get replica() {
      return core.replica;
    },
    server,
  };
}
