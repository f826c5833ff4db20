import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client, DEVNET_METHOD_NAMES, type DevnetMethods } from "@softbid/client/rpc";
import { accountOf } from "@softbid/client/wallet";
import type { RunningNode } from "@softbid/node/runtime";
import { explainFileFault, refuseJsdom } from "@softbid/node/setup";
import { fieldOf, warn, warnOfUnknown } from "@softbid/options";
import type { Launch } from "./calls.ts";
import { CONTROLS } from "./controls.ts";
import type { Devnet, DevnetHandle, DevnetOptions } from "./devnet.ts";
import { devKeysOf, readDevAccounts } from "./folder/accounts.ts";
import { DevnetNode } from "./node/devnet-node.ts";
import { devnetOptions } from "./options.ts";
import { type Caller, planDevnet } from "./plan.ts";
import { type DevnetPlan, RunningDevnet } from "./running-devnet.ts";

/** These suit a process of its own, and programs have been free to pass them to no effect. */
const COMMAND_ONLY = /^(reset|blocks|baseUnitsPerUnit|logLevel|rpc.*)$/;
const KNOWN = Object.keys(devnetOptions.shape).filter((name) => !COMMAND_ONLY.test(name));

const STOPPED = "it was stopped.";

const PROGRAM: Caller = {
  validators: 1,
  load: 0,
  note: () => {},
  warn: (wording) => warn(wording(fieldOf)),
  onDifference: (difference) => warn(`${difference}, and is resumed as it is.`),
};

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
    return {
      node,
      ended: stopped.then(
        () => STOPPED,
        ({ message }) => message,
      ),
      stop: async () => running?.stop(),
    };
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

async function planFor(options: DevnetOptions, dir: string): Promise<DevnetPlan> {
  warnOfUnknown("startDevnet", options, KNOWN);
  const known = Object.fromEntries(Object.entries(options).filter(([name]) => KNOWN.includes(name)));
  const plan = await planDevnet({ ...known, dir, rpcPort: 0 }, PROGRAM);
  return { ...plan, bids: (auction) => plan.bids(auction) ?? [] };
}

/** Starts validators inside this process, on free ports. By default there is one, and no simulated bidders. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  refuseJsdom();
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
    running = new RunningDevnet(await planFor(options, dir), launchHere(place));
    running.cluster.on("death", (dir, cause) => cause === STOPPED || warn(`the node in ${dir} died: ${cause}`));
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
