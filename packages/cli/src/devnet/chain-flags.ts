import { MAX_BID_CAP, MAX_PACK, MAX_VALIDATORS, type Params, paramsSchema, validate } from "@softbid/chain";
import { readJsonFile } from "@softbid/client/files";
import { DEFAULT_RPC_PORT } from "@softbid/client/rpc";
import { CHAIN_RULES } from "@softbid/mechanism";
import { DEFAULT_DEVNET_DIR, ENGINES, type EngineName, MAX_DEV_ACCOUNTS } from "@softbid/node/setup";
import { pinRule } from "@softbid/node/stopped";
import { type Command, Option } from "commander";
import { blockTime, port, wholeNumber } from "../arguments.ts";
import { shellWord } from "../terminal/shell.ts";

/** None but `dir` has a default here, because resuming must tell what was asked for from what was not. */
export interface ChainFlags {
  readonly dir: string;
  readonly validators?: number;
  readonly engine?: EngineName;
  readonly rpcPort?: number;
  readonly blockTime?: number;
  readonly blockSize?: number;
  readonly maxBid?: number;
  readonly mechanism?: string;
  readonly rule?: string;
  readonly params?: string;
  readonly mnemonic?: string;
  readonly accounts?: number;
  readonly reset?: boolean;
  readonly json?: boolean;
}

export interface WantedParams {
  readonly params: Partial<Params>;
  /** Of the bids that `tune` was run on, if it wrote the file. */
  readonly baseUnitsPerUnit?: number;
}

export function addChainFlags(command: Command): Command {
  const mechanism = new Option("--mechanism <name>", "the fee rule (default: bayesian)");
  return command
    .option("--dir <folder>", "where the chain is kept", DEFAULT_DEVNET_DIR)
    .option("--validators <count>", "how many validators (default: 4)", wholeNumber(1, MAX_VALIDATORS))
    .option("--rpc-port <port>", `the first node's port, or 0 to pick free ones (default: ${DEFAULT_RPC_PORT})`, port)
    .option("--block-time <ms>", "the least time between blocks (default: 1000)", blockTime)
    .option("--block-size <k>", "slots in each auction (default: 50)", wholeNumber(1, MAX_PACK))
    .option("--max-bid <units>", "the bid cap, in base units (default: 1000000)", wholeNumber(1, Number(MAX_BID_CAP)))
    .addOption(mechanism.choices(CHAIN_RULES.map(({ name }) => name)))
    .addOption(
      new Option("--rule <file>", "a module with your own fee rule, which the genesis pins by its hash").conflicts(
        "mechanism",
      ),
    )
    .addOption(new Option("--engine <name>", "what orders the blocks (default: builtin)").choices(ENGINES))
    .option("--params <file>", "a JSON object of any genesis parameters; the flags above override it")
    .option("--mnemonic <words>", "the BIP-39 phrase of the funded accounts (default: anvil's)")
    .option("--accounts <count>", "how many of its accounts to fund (default: 10)", wholeNumber(0, MAX_DEV_ACCOUNTS))
    .option("--reset", "delete the chain in the folder first");
}

function readParamsFile(path: string): WantedParams {
  const json = readJsonFile(path);
  // `tune --json` puts its reasoning beside the parameters.
  const { analysis, ...rest } = Object(json);
  const params = validate(paramsSchema.partial(), analysis === undefined ? json : rest, `${path} needs correcting`);
  const scale = analysis?.baseUnitsPerUnit;
  return { params, baseUnitsPerUnit: Number.isFinite(scale) && scale > 0 ? scale : undefined };
}

export async function wantedParams(flags: ChainFlags): Promise<WantedParams> {
  const { mechanism, blockSize, blockTime: blockTimeMs, maxBid } = flags;
  const fromFile = flags.params === undefined ? { params: {} } : readParamsFile(flags.params);
  const fromFlags = Object.entries({ mechanism, blockSize, blockTimeMs, maxBid: maxBid && BigInt(maxBid) });
  const given = Object.fromEntries(fromFlags.filter(([, value]) => value !== undefined));
  const pinned = flags.rule === undefined ? {} : await pinRule(flags.rule);
  return { ...fromFile, params: { ...fromFile.params, ...given, ...pinned } };
}

/** For a command line that starts one of this chain's nodes. */
export function ruleFlag({ rule }: ChainFlags): string {
  return rule === undefined ? "" : ` --rule ${shellWord(rule)}`;
}
