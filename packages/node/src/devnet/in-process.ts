import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { slotsFault } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { accountOf } from "@softbid/client/wallet";
import { explainFileFault } from "../folder/file-faults.ts";
import { nodeDirsIn, pathsIn } from "../folder/layout.ts";
import { readGenesisFile } from "../folder/node-folder.ts";
import { pinRule } from "../runtime/rule-file.ts";
import type { RunningNode } from "../runtime/running-node.ts";
import { loadRules } from "../runtime/stores.ts";
import { NodeAgent } from "./agent.ts";
import { holdsNetwork, planNetwork, writeNetwork } from "./create.ts";
import { DEFAULT_SEED, uniformDemand, wishesOf } from "./demand.ts";
import { devKeysOf, readDevAccounts } from "./dev-accounts.ts";
import type { Devnet } from "./devnet.ts";
import { handleOf } from "./handle.ts";
import { miningOf, paceOptions } from "./mining.ts";
import { checkOptions, type DevnetOptions } from "./options.ts";
import { moveBusyPeerPorts } from "./rewire.ts";
import type { Launch } from "./roles.ts";
import { type DevnetPlan, Supervision } from "./supervision.ts";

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
