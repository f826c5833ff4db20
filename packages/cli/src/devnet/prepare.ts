import type { BidFileOptions } from "@softbid/bid-files";
import type { Genesis } from "@softbid/chain";
import { maxSlotsOf, RULES_VERSION, resolveParams, slotsFault } from "@softbid/chain";
import type { Cheat, Mining } from "@softbid/client/rpc";
import { DEFAULT_RPC_PORT } from "@softbid/client/rpc";
import type { DevnetPlan } from "@softbid/devnet";
import {
  DEFAULT_SEED,
  holdsNetwork,
  isSeededWith,
  miningOf,
  moveBusyPeerPorts,
  paceOptions,
  planNetwork,
  uniformDemand,
  withSilentShare,
  writeNetwork,
} from "@softbid/devnet";
import type { NodeOptions } from "@softbid/node/setup";
import { engineOf, findCometBft, isPortFree, readConfig, refuseIfUnsupported } from "@softbid/node/setup";
import { loadRules } from "@softbid/node/stopped";
import { UsageError } from "../errors.ts";
import { refuseBidFileOptions } from "../lab/bid-file-flags.ts";
import { note } from "../terminal/output.ts";
import { type ChainFlags, wantedParams } from "./chain-flags.ts";
import { checkFolderIsFree, deleteChain, genesisToResume, validatorDirs } from "./folder.ts";
import { readReplay } from "./replay-file.ts";
import type { RpcFlags } from "./rpc-flags.ts";

export const DEFAULT_LOAD = 200;

export interface DevnetFlags extends ChainFlags, RpcFlags, BidFileOptions, Pick<NodeOptions, "logLevel"> {
  readonly load?: number;
  readonly maxSlots?: number;
  readonly bids?: string;
  readonly blocks?: number;
  readonly seed?: number;
  readonly withhold: number;
  readonly misbehave?: readonly Cheat[];
  readonly mining?: false | Mining;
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

function checkAgainst(genesis: Genesis, { misbehave = [], maxSlots = 1, slotSize, seed, dir }: DevnetFlags): void {
  const { length } = genesis.validators;
  const stranger = misbehave.find(({ validator }) => validator >= length)?.validator;
  if (stranger !== undefined) {
    throw new UsageError(`there is no validator ${stranger}. Give --misbehave an index from 0 to ${length - 1}.`);
  }
  const fault = slotsFault(genesis, slotSize === undefined ? maxSlots : 2);
  if (fault) throw new UsageError(`${slotSize === undefined ? "--max-slots" : "--slot-size"} cannot be used: ${fault}`);
  if (seed !== undefined && !isSeededWith(genesis, seed)) {
    note(`warning: ${dir} was not made with this seed, so it fixes the simulated bids but not the draws. Add --reset.`);
  }
}

/** Creates the devnet's folder, or finds what it holds. Every check comes before the first write. */
export async function prepareDevnet(flags: DevnetFlags): Promise<DevnetPlan> {
  const mining = miningOf(flags.mining);
  const { dir, bids, seed, rule, load = mining === "timed" ? DEFAULT_LOAD : 0 } = flags;
  if (bids === undefined) refuseBidFileOptions(flags, "Give one to --bids");
  const { params, baseUnitsPerUnit } = await wantedParams(flags);
  await checkFolderIsFree(dir);
  const resumed = holdsNetwork(dir) && !flags.reset ? genesisToResume(flags, params) : undefined;
  const maxSlots = maxSlotsOf(resumed ?? ({ rulesVersion: RULES_VERSION, params: resolveParams(params) } as Genesis));
  const scale = { maxBid: resumed?.params.maxBid ?? params.maxBid, baseUnitsPerUnit, maxSlots };
  const replay = bids === undefined ? undefined : await readReplay(bids, flags, load || DEFAULT_LOAD, scale);
  const wanted = { grants: true, maxBid: replay?.maxBid, ...params };
  const plan = resumed ? undefined : await planNetwork({ ...flags, params: wanted });
  const genesis = resumed ?? (plan?.genesis as Genesis);
  const rules = await loadRules(genesis, rule);
  checkAgainst(genesis, flags);

  const dirs = validatorDirs(dir, genesis);
  const engine = resumed ? engineOf(dirs[0]) : (flags.engine ?? "builtin");
  for (const { kind } of flags.misbehave ?? []) refuseIfUnsupported(engine, kind);
  if (engine === "cometbft") findCometBft();
  const ports = await rpcPortsOf(flags, dirs, !resumed);
  if (flags.reset) deleteChain(dir);
  if (plan) writeNetwork(dir, plan);
  await moveBusyPeerPorts(dirs);

  const { blockTimeMs, maxBid } = { ...genesis.params, ...params };
  const { rpcHost, rpcAllowHost, rpcAllowOrigin, logLevel } = flags;
  const pace = { blockTimeMs, ...paceOptions(mining, params.revealWindowMs) };
  const shared = { rpcHost, rpcAllowHost, rpcAllowOrigin, logLevel, rule, ...pace };
  const demand = replay?.demand ?? uniformDemand(load, maxBid, seed ?? DEFAULT_SEED, flags.maxSlots);
  return {
    dir,
    rules,
    engine,
    mining,
    seed,
    nodes: dirs.map((nodeDir, index) => ({ ...shared, dir: nodeDir, rpcPort: ports[index] })),
    cheats: flags.misbehave ?? [],
    bids: withSilentShare(demand, flags.withhold, seed ?? DEFAULT_SEED),
    lastAuction: flags.blocks ?? Number.POSITIVE_INFINITY,
  };
}
