import type { Genesis } from "@softbid/chain/genesis";
import { DEFAULT_RPC_PORT } from "@softbid/client/default-rpc";
import type { BidFileOptions } from "@softbid/lab/bid-files/index";
import { holdsNetwork, planNetwork, writeNetwork } from "@softbid/node/devnet/create";
import { moveBusyPeerPorts } from "@softbid/node/devnet/rewire";
import { readConfig } from "@softbid/node/folder/node-folder";
import { isPortFree } from "@softbid/node/network/ports";
import { UsageError } from "../errors.ts";
import { refuseBidFileOptions } from "../lab/bid-file-flags.ts";
import { type ChainFlags, wantedParams } from "./chain-flags.ts";
import type { NodeCommand } from "./cluster.ts";
import { type Demand, uniformDemand } from "./demand.ts";
import { checkFolderIsFree, deleteChain, genesisToResume, validatorDirs } from "./folder.ts";
import type { Culprit } from "./misbehaviour-flag.ts";
import { readReplay } from "./replay-file.ts";
import { type RpcFlags, rpcArguments } from "./rpc-flags.ts";

export const DEFAULT_LOAD = 200;

export interface DevnetFlags extends ChainFlags, RpcFlags, BidFileOptions {
  readonly load?: number;
  readonly bids?: string;
  readonly blocks?: number;
  readonly seed: number;
  readonly withhold: number;
  readonly misbehave?: readonly Culprit[];
  readonly mining: boolean;
  readonly logLevel: string;
}

export interface Prepared {
  readonly genesis: Genesis;
  readonly demand: Demand;
  readonly commands: readonly NodeCommand[];
}

async function rpcPortsOf(flags: DevnetFlags, dirs: readonly string[], isNew: boolean): Promise<number[]> {
  const first = flags.rpcPort ?? (isNew ? DEFAULT_RPC_PORT : undefined);
  const ports = dirs.map((dir, index) => (first === undefined ? readConfig(dir).rpcPort : first && first + index));
  for (const port of ports) {
    if (port > 65_535) throw new UsageError(`${dirs.length} nodes need ports past 65535. Pass a lower --rpc-port.`);
    if (port === 0 || (await isPortFree(port, flags.rpcHost))) continue;
    throw new Error(`port ${port} is in use. Stop the other devnet, or pass --rpc-port 0 to pick free ports.`);
  }
  return ports;
}

function nodeFlags(flags: DevnetFlags, index: number, rpcPort: number, blockTimeMs: number): string[] {
  const own = flags.misbehave?.filter((culprit) => culprit.index === index) ?? [];
  return [
    `--rpc-port=${rpcPort}`,
    ...rpcArguments(flags),
    `--block-time=${blockTimeMs}`,
    `--log-level=${flags.logLevel}`,
    ...(flags.mining ? [] : ["--no-mining"]),
    ...own.map(({ kind, share }) => `--misbehave=${kind}=${share}`),
  ];
}

/** Creates the devnet's folder, or finds what it holds. Every check comes before the first write. */
export async function prepareDevnet(flags: DevnetFlags): Promise<Prepared> {
  const { dir, bids, load = flags.mining ? DEFAULT_LOAD : 0 } = flags;
  if (bids === undefined) refuseBidFileOptions(flags, "Give one to --bids");
  const { params, baseUnitsPerUnit } = wantedParams(flags);
  await checkFolderIsFree(dir);
  const resumed = holdsNetwork(dir) && !flags.reset ? genesisToResume(flags, params) : undefined;
  const scale = { maxBid: resumed?.params.maxBid ?? params.maxBid, baseUnitsPerUnit };
  const replay = bids === undefined ? undefined : await readReplay(bids, flags, load || DEFAULT_LOAD, scale);
  const plan = resumed ? undefined : await planNetwork({ ...flags, params: { maxBid: replay?.maxBid, ...params } });
  const genesis = resumed ?? (plan?.genesis as Genesis);

  const dirs = validatorDirs(dir, genesis);
  const stranger = flags.misbehave?.find(({ index }) => index >= dirs.length);
  if (stranger) {
    throw new UsageError(
      `there is no validator ${stranger.index}. Give --misbehave an index from 0 to ${dirs.length - 1}.`,
    );
  }
  const ports = await rpcPortsOf(flags, dirs, !resumed);
  if (flags.reset) deleteChain(dir);
  if (plan) writeNetwork(dir, plan);
  await moveBusyPeerPorts(dirs);

  const { blockTimeMs, maxBid } = { ...genesis.params, ...params };
  return {
    genesis,
    demand: replay?.demand ?? uniformDemand(load, maxBid, flags.seed),
    commands: dirs.map((nodeDir, index) => ({
      dir: nodeDir,
      flags: nodeFlags(flags, index, ports[index], blockTimeMs),
    })),
  };
}
