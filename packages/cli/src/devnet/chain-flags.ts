import { MAX_BID_CAP, MAX_PACK, MAX_PATIENCE, type ParamsInput, paramsSchema, validate } from "@softbid/chain";
import { readJsonFile } from "@softbid/client/files";
import { DEFAULT_RPC_PORT } from "@softbid/client/rpc";
import { DEFAULT_VALIDATORS, initOptions } from "@softbid/devnet";
import { RULES } from "@softbid/mechanism";
import { DEFAULT_DEVNET_DIR, ENGINES } from "@softbid/node/setup";
import { flagOf, type Wording } from "@softbid/options";
import { type Command, Option } from "commander";
import { baseUnits, blockTime, parsedBy, wholeNumber } from "../arguments.ts";
import { note } from "../terminal/output.ts";
import { shellWord } from "../terminal/shell.ts";

export interface ChainFlags {
  readonly dir: string;
  readonly blockTime?: number;
  readonly blockSize?: number;
  readonly maxBid?: number;
  readonly maxPatience?: number;
  readonly entryFee?: bigint;
  readonly mechanism?: string;
  readonly rule?: string;
  readonly params?: string;
  readonly json?: boolean;
}

export function addChainFlags(command: Command): Command {
  const { validators, rpcPort, accounts } = initOptions.shape;
  const mechanism = new Option("--mechanism <name>", "the fee rule (default: bayesian)");
  return command
    .option("--dir <folder>", "where the chain is kept", DEFAULT_DEVNET_DIR)
    .option("--validators <count>", `how many validators (default: ${DEFAULT_VALIDATORS})`, parsedBy(validators))
    .option(
      "--rpc-port <port>",
      `the first node's port, or 0 to pick free ones (default: ${DEFAULT_RPC_PORT})`,
      parsedBy(rpcPort),
    )
    .option("--block-time <ms>", "the least time between blocks (default: 1000)", blockTime)
    .option("--block-size <k>", "slots in each auction (default: 50)", wholeNumber(1, MAX_PACK))
    .option("--max-bid <units>", "the bid cap, in base units (default: 1000000)", wholeNumber(1, Number(MAX_BID_CAP)))
    .option(
      "--max-patience <n>",
      "the most auctions that a losing bid may stand for (default: 64, or 0 under a Bayesian rule)",
      wholeNumber(0, MAX_PATIENCE),
    )
    .option("--entry-fee <units>", "burnt for each slot that is packed, win or lose (default: 0)", baseUnits)
    .addOption(mechanism.choices(RULES.map(({ name }) => name)))
    .addOption(
      new Option("--rule <file>", "a module with your own fee rule, which the genesis pins by its hash").conflicts(
        "mechanism",
      ),
    )
    .addOption(new Option("--engine <name>", "what orders the blocks (default: builtin)").choices(ENGINES))
    .option("--params <file>", "a JSON object of any genesis parameters; the flags above override it")
    .option("--mnemonic <words>", "the BIP-39 phrase of the funded accounts (default: anvil's)")
    .option("--accounts <count>", "how many of its accounts to fund (default: 10)", parsedBy(accounts))
    .option("--reset", "delete the chain in the folder first");
}

function readParamsFile(path: string) {
  const json = readJsonFile(path);
  // `tune --json` puts its reasoning beside the parameters.
  const { analysis, ...rest } = Object(json);
  const params = validate(paramsSchema.partial(), analysis === undefined ? json : rest, `${path} needs correcting`);
  const scale = analysis?.baseUnitsPerUnit;
  return { params, baseUnitsPerUnit: Number.isFinite(scale) && scale > 0 ? scale : undefined };
}

/** The other flags are the options themselves. */
export function optionsOf(flags: ChainFlags): { params: ParamsInput } {
  const { mechanism, blockSize, blockTime: blockTimeMs, maxBid, maxPatience, entryFee } = flags;
  const fromFile = flags.params === undefined ? { params: {} } : readParamsFile(flags.params);
  const given = Object.entries({ mechanism, blockSize, blockTimeMs, maxBid, maxPatience, entryFee }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...flags, ...fromFile, params: { ...fromFile.params, ...Object.fromEntries(given) } };
}

/** For a command line that starts one of this chain's nodes. */
export function ruleFlag({ rule }: ChainFlags): string {
  return rule === undefined ? "" : ` --rule ${shellWord(rule)}`;
}

export function warn(wording: Wording): void {
  note(`warning: ${wording(flagOf)}`);
}
