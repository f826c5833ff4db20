/** Turns options into a folder and a plan. Every check comes before the first write. */

import {
  type Genesis,
  maxSlotsOf,
  type Params,
  paramsSchema,
  patienceFault,
  RULES_VERSION,
  resolveParams,
  slotsFault,
  validate,
} from "@softbid/chain";
import { DEFAULT_RPC_PORT } from "@softbid/client/rpc";
import {
  engineOf,
  findCometBft,
  isPortFree,
  nodeDirOf,
  nodeDirsIn,
  pathsIn,
  readConfig,
  readGenesisFile,
  refuseIfUnsupported,
} from "@softbid/node/setup";
import { loadRules, pinRule } from "@softbid/node/stopped";
import { OptionError, type Wording, wordedError } from "@softbid/options";
import { checkOptions } from "@softbid/options/schemas";
import { DEFAULT_LOAD, DEFAULT_SEED, uniformDemand, withSilentShare } from "./bidders/demand.ts";
import type { Reader } from "./bidders/replay.ts";
import { type Regime, regimeAtGenesis } from "./calls.ts";
import { holdsNetwork, type NetworkPlan, planNetwork, writeNetwork } from "./folder/create.ts";
import { checkFolderIsFree, deleteChain, differenceFrom } from "./folder/resume.ts";
import { moveBusyPeerPorts } from "./folder/rewire.ts";
import { AUTO_WINDOW_MS } from "./limits.ts";
import { type CheckedOptions, checkBidders, devnetOptions, type InitOptions, initOptions } from "./options.ts";
import type { DevnetPlan } from "./running-devnet.ts";
import { devnetWarnings } from "./warnings.ts";

/** All that differs between the command and the library. */
export interface Caller extends Reader {
  /** For a new chain. */
  readonly validators: number;
  /** Where mining is timed. */
  readonly load: number;
  warn(wording: Wording): void;
  /** Told what the folder's chain has that the options contradict. It is resumed as it is, unless this throws. */
  onDifference(difference: string): void;
}

async function wantedParams({ params = {}, rule }: InitOptions): Promise<Partial<Params>> {
  const given = validate(paramsSchema.partial(), params, "invalid chain parameter");
  return rule === undefined ? given : { ...given, ...(await pinRule(rule)) };
}

export async function initNetwork(given: unknown): Promise<NetworkPlan> {
  const options = checkOptions(initOptions, given);
  const plan = await planNetwork({ ...options, params: await wantedParams(options) });
  await checkFolderIsFree(options.dir);
  if (options.reset) deleteChain(options.dir);
  writeNetwork(options.dir, plan);
  return plan;
}

function checkAgainst(genesis: Genesis, { params, roster }: Regime, options: CheckedOptions): void {
  const { misbehave, maxSlots = 1, slotSize, patience } = options;
  const last = roster.length - 1;
  const stranger = misbehave.find(({ validator }) => validator > last)?.validator;
  if (stranger !== undefined) {
    throw new OptionError(
      (name) => `there is no validator ${stranger}. Give ${name("misbehave")} one from 0 to ${last}.`,
    );
  }
  const [option, slots] = slotSize === undefined ? ["maxSlots", maxSlots] : ["slotSize", 2];
  // The options that began a chain must still resume it, whatever has been voted since.
  const fault = slotsFault(genesis, slots) && slotsFault({ ...genesis, params }, slots);
  if (fault) throw new OptionError((name) => `${name(option)} cannot be used: ${fault}`);
  const tooPatient = patienceFault(genesis, patience) && patienceFault({ ...genesis, params }, patience);
  if (tooPatient) throw new OptionError((name) => `${name("patience")} cannot be used: ${tooPatient}`);
}

async function rpcPortsOf(dirs: readonly string[], first: number | undefined, host?: string): Promise<number[]> {
  const ports = dirs.map((dir, index) => (first === undefined ? readConfig(dir).rpcPort : first && first + index));
  for (const port of ports) {
    if (port > 65_535)
      throw new OptionError((name) => `${dirs.length} nodes need ports past 65535. Lower ${name("rpcPort")}.`);
    if (port === 0 || (await isPortFree(port, host))) continue;
    throw wordedError(
      (name) => `port ${port} is in use. Stop the other devnet, or pass ${name("rpcPort")} 0 to pick free ports.`,
    );
  }
  return ports;
}

/** Creates the devnet's folder, or finds what it holds. */
export async function planDevnet(given: unknown, caller: Caller): Promise<DevnetPlan> {
  const options = checkOptions(devnetOptions, given);
  const { dir, bids, seed, rule, mining, patience, load = mining === "timed" ? caller.load : 0 } = options;
  checkBidders(options);
  const params = await wantedParams(options);
  await checkFolderIsFree(dir);
  const resumed = holdsNetwork(dir) && !options.reset ? readGenesisFile(pathsIn(dir).genesis) : undefined;
  const difference = resumed && differenceFrom(resumed, options, params);
  if (difference) caller.onDifference(`${dir} holds a chain with ${difference}`);

  // A file may choose a new chain's bid cap.
  const scale = {
    maxBid: resumed?.params.maxBid ?? params.maxBid,
    maxSlots: maxSlotsOf(resumed ?? ({ rulesVersion: RULES_VERSION, params: resolveParams(params) } as Genesis)),
  };
  const reader = bids !== undefined && (await import("./bidders/replay.ts"));
  const replay = reader
    ? await reader.readReplay(bids, { ...options, ...scale }, load || DEFAULT_LOAD, caller)
    : undefined;
  const wanted = { grants: true, ...params, maxBid: replay?.maxBid ?? params.maxBid };
  const created = resumed
    ? undefined
    : await planNetwork({ validators: caller.validators, ...options, params: wanted });
  const genesis = resumed ?? (created?.genesis as Genesis);
  const rules = await loadRules(genesis, rule);

  const dirs = resumed ? nodeDirsIn(dir) : genesis.validators.map((_, index) => nodeDirOf(dir, index));
  const engine = resumed ? engineOf(dirs[0]) : (options.engine ?? "builtin");
  for (const { kind } of options.misbehave) refuseIfUnsupported(engine, kind);
  if (engine === "cometbft") findCometBft();
  const { rpcPort = resumed ? undefined : DEFAULT_RPC_PORT, rpcHost, rpcAllowHost, rpcAllowOrigin, logLevel } = options;
  const ports = await rpcPortsOf(dirs, rpcPort, rpcHost);
  const run = { folders: dirs.length, hasBidders: load > 0 || bids !== undefined };
  const review = (regime: Regime) => {
    checkAgainst(genesis, regime, options);
    for (const warning of devnetWarnings({ ...genesis, params: regime.params }, options, run)) caller.warn(warning);
  };
  if (created) review(regimeAtGenesis(genesis));
  if (options.reset) deleteChain(dir);
  if (created) writeNetwork(dir, created);
  await moveBusyPeerPorts(dirs);

  const shared = {
    ...{ rpcHost, rpcAllowHost, rpcAllowOrigin, logLevel, rule, blockTimeMs: params.blockTimeMs },
    // Automatic blocks are manual ones that the parent asks for.
    mining: mining === "timed",
    leastWindowMs: mining === "auto" && params.revealWindowMs === undefined ? AUTO_WINDOW_MS : 0,
  };
  const demand = replay?.demand ?? uniformDemand(load, genesis.params.maxBid, seed ?? DEFAULT_SEED, options.maxSlots);
  return {
    ...{ dir, rules, engine, mining, seed, patience },
    nodes: dirs.map((nodeDir, index) => ({ ...shared, dir: nodeDir, rpcPort: ports[index] })),
    review: resumed && review,
    cheats: options.misbehave,
    bids: withSilentShare(demand, options.withhold, seed ?? DEFAULT_SEED),
    lastAuction: options.blocks ?? Number.POSITIVE_INFINITY,
  };
}
