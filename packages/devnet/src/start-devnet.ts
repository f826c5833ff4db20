import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { slotsFault } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { accountOf } from "@softbid/client/wallet";
import type { RunningNode } from "@softbid/node/runtime";
import { explainFileFault, nodeDirsIn, pathsIn, readGenesisFile } from "@softbid/node/setup";
import { loadRules, pinRule } from "@softbid/node/stopped";
import { DEFAULT_SEED, uniformDemand, wishesOf } from "./bidders/demand.ts";
import type { Launch } from "./calls.ts";
import { type DevnetPlan, Supervision } from "./cluster/running-devnet.ts";
import type { Devnet } from "./devnet.ts";
import { devKeysOf, readDevAccounts } from "./folder/accounts.ts";
import { holdsNetwork, planNetwork, writeNetwork } from "./folder/create.ts";
import { moveBusyPeerPorts } from "./folder/rewire.ts";
import { handleOf } from "./handle.ts";
import { miningOf, paceOptions } from "./mining.ts";
import { NodeAgent } from "./node/devnet-node.ts";
import { checkOptions, type DevnetOptions } from "./options.ts";

function launchHere(onOpen: (node: RunningNode) => void): Launch {
  return (_, supervisor) => {
    const opened = Promise.withResolvers<RunningNode>();
    let node: RunningNode | undefined;
    const agent = new NodeAgent(supervisor, (running) => {
      node = running;
      opened.resolve(running);
      onOpen(running);
    });
    const stopped = opened.promise.then(({ stopped }) => stopped);
    return { agent, ended: stopped.then(() => "it was stopped.", String), stop: async () => node?.stop() };
  };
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
    mining,
    seed,
    nodes: nodeDirsIn(dir).map((nodeDir) => ({ ...shared, dir: nodeDir })),
    cheats: options.misbehave,
    wishes: wishesOf(demand, 0, DEFAULT_SEED),
    lastAuction: Number.POSITIVE_INFINITY,
  };
}

/** Starts validators inside this process, on free ports. By default there is one, and no simulated bidders. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const checked = checkOptions(options);
  const dir = options.dir ?? mkdtempSync(join(tmpdir(), "softbid-"));
  const nodes: RunningNode[] = [];
  let supervision: Supervision | undefined;
  const stop = async () => {
    await supervision?.stop();
    if (options.dir === undefined) rmSync(dir, { recursive: true, force: true });
  };
  const place = (node: RunningNode) => {
    nodes[supervision?.cluster.members.findIndex((member) => member.dir === node.dir) ?? 0] = node;
  };
  try {
    supervision = new Supervision(await prepare(dir, checked), launchHere(place));
    await supervision.start();
    supervision.conductor.run().catch((error) => process.emitWarning(error));
    const accounts = devKeysOf(readDevAccounts(dir)).map(({ secretKey }) => accountOf(secretKey));
    const [{ rpcUrl }] = nodes;
    return { dir, rpcUrl, client: new Client(rpcUrl), nodes, accounts, ...handleOf(supervision), stop };
  } catch (error) {
    await stop();
    throw explainFileFault(error);
  }
}
