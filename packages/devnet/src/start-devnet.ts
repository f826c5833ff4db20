import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { slotsFault } from "@softbid/chain";
import { Client, DEVNET_METHOD_NAMES, type DevnetMethods } from "@softbid/client/rpc";
import { accountOf } from "@softbid/client/wallet";
import type { RunningNode } from "@softbid/node/runtime";
import { engineOf, explainFileFault, nodeDirsIn, pathsIn, readGenesisFile } from "@softbid/node/setup";
import { loadRules, pinRule } from "@softbid/node/stopped";
import { DEFAULT_SEED, uniformDemand, withSilentShare } from "./bidders/demand.ts";
import type { Launch } from "./calls.ts";
import { CONTROLS } from "./controls.ts";
import type { Devnet, DevnetHandle } from "./devnet.ts";
import { devKeysOf, readDevAccounts } from "./folder/accounts.ts";
import { holdsNetwork, planNetwork, writeNetwork } from "./folder/create.ts";
import { moveBusyPeerPorts } from "./folder/rewire.ts";
import { miningOf, paceOptions } from "./mining.ts";
import { DevnetNode } from "./node/devnet-node.ts";
import { checkOptions, type DevnetOptions } from "./options.ts";
import { type DevnetPlan, RunningDevnet } from "./running-devnet.ts";

function launchHere(onOpen: (node: RunningNode) => void): Launch {
  return (_, parent) => {
    const opened = Promise.withResolvers<RunningNode>();
    let running: RunningNode | undefined;
    const node = new DevnetNode(parent, (started) => {
      running = started;
      opened.resolve(started);
      onOpen(started);
    });
    const stopped = opened.promise.then(({ stopped }) => stopped);
    return { node, ended: stopped.then(() => "it was stopped.", String), stop: async () => running?.stop() };
  };
}

/** Each takes its RPC method's parameters by position. */
function handleOf(devnet: RunningDevnet): DevnetHandle {
  const byPosition = (name: keyof DevnetMethods, values: unknown[]) =>
    devnet.control(name, Object.fromEntries(Object.keys(CONTROLS[name].shape).map((key, at) => [key, values[at]])));
  return {
    ...Object.fromEntries(
      DEVNET_METHOD_NAMES.map((name) => [name, (...values: unknown[]) => byPosition(name, values)]),
    ),
    snapshot: async () => (await devnet.control("snapshot", {})).id,
    revert: async (id) => void (await devnet.control("revert", { id })),
    setBalance: async (address, balance) =>
      void (await devnet.control("setBalance", { address, balance: `${balance}` })),
  } as DevnetHandle;
}

async function prepare(dir: string, options: ReturnType<typeof checkOptions>): Promise<DevnetPlan> {
  const { validators = 1, seed, load, maxSlots, rule } = options;
  const params = async () => ({ grants: true, ...options.params, ...(rule && (await pinRule(rule))) });
  const plan = holdsNetwork(dir)
    ? undefined
    : await planNetwork({ ...options, validators, params: await params(), rpcPort: 0 });
  const genesis = plan?.genesis ?? readGenesisFile(pathsIn(dir).genesis);
  const rules = await loadRules(genesis, rule);
  const fault = slotsFault(genesis, maxSlots);
  if (fault) throw new RangeError(`invalid maxSlots: ${fault}`);
  if (plan) writeNetwork(dir, plan);
  await moveBusyPeerPorts(nodeDirsIn(dir));

  const mining = miningOf(options.mining);
  const shared = { rpcPort: 0, rule, ...paceOptions(mining, options.params?.revealWindowMs) };
  const demand = uniformDemand(load, genesis.params.maxBid, seed ?? DEFAULT_SEED, maxSlots);
  return {
    dir,
    rules,
    engine: engineOf(nodeDirsIn(dir)[0]),
    mining,
    seed,
    nodes: nodeDirsIn(dir).map((nodeDir) => ({ ...shared, dir: nodeDir })),
    cheats: options.misbehave,
    bids: withSilentShare(demand, 0, DEFAULT_SEED),
    lastAuction: Number.POSITIVE_INFINITY,
  };
}

/** Starts validators inside this process, on free ports. By default there is one, and no simulated bidders. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const checked = checkOptions(options);
  const dir = options.dir ?? mkdtempSync(join(tmpdir(), "softbid-"));
  const nodes: RunningNode[] = [];
  let running: RunningDevnet | undefined;
  const stop = async () => {
    await running?.stop();
    if (options.dir === undefined) rmSync(dir, { recursive: true, force: true });
  };
  const place = (node: RunningNode) => {
    nodes[running?.cluster.members.findIndex((member) => member.dir === node.dir) ?? 0] = node;
  };
  try {
    running = new RunningDevnet(await prepare(dir, checked), launchHere(place));
    await running.start();
    running.scheduler.run().catch((error) => process.emitWarning(error));
    const accounts = devKeysOf(readDevAccounts(dir)).map(({ secretKey }) => accountOf(secretKey));
    const [{ rpcUrl }] = nodes;
    return { dir, rpcUrl, client: new Client(rpcUrl), nodes, accounts, ...handleOf(running), stop };
  } catch (error) {
    await stop();
    throw explainFileFault(error);
  }
}
