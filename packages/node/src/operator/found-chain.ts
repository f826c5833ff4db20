import { existsSync, mkdirSync, statSync } from "node:fs";
import {
  type Card,
  checkGenesis,
  type Genesis,
  genesisToJson,
  invalidInput,
  marketOf,
  type Params,
  type ParamsInput,
  parseGenesis,
  RULES_VERSION,
  resolveParams,
} from "@softbid/chain";
import { writeJsonFile } from "@softbid/client/files";
import { endingEntryFee, ruleNamed } from "@softbid/mechanism";
import { wordedError } from "@softbid/options";
import { nodeDirsIn, pathsIn } from "../folder/layout.ts";
import type { EngineName } from "../folder/node-folder.ts";
import { clashAmong } from "./cards.ts";

const SUBJECT = "cannot make this genesis";

interface Founding {
  readonly dir: string;
  /** Whether a genesis that no node has run there may be written over. */
  readonly reset?: boolean;
  /** In order of index. */
  readonly cards: readonly Card[];
  readonly accounts: Genesis["accounts"];
  readonly params: ParamsInput;
  readonly engine?: EngineName;
}

/** Strangers can reach such a chain, and under a Bayesian rule a flood of free bids would win its slots. */
function defaultEntryFee(params: Params): bigint {
  const rule = params.ruleHash === undefined ? ruleNamed(params.mechanism) : undefined;
  if (rule?.about.family !== "soft") return 0n;
  const market = marketOf(params);
  return BigInt(endingEntryFee(rule, market, rule.initialTerms(market, params.ruleOptions)));
}

function checkFolder({ dir, reset }: Founding): void {
  const { genesis, chain } = pathsIn(dir);
  const refuse = (cause: string) => wordedError((name) => `${cause}. Choose another ${name("dir")}.`);
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw refuse(`${dir} is a file`);
  if (existsSync(chain) || nodeDirsIn(dir).some((nodeDir) => existsSync(pathsIn(nodeDir).genesis))) {
    throw refuse(`${dir} already holds a chain`);
  }
  if (reset || !existsSync(genesis)) return;
  throw wordedError((name) => `${genesis} exists. Choose another ${name("dir")}, or pass ${name("reset")}.`);
}

/** Writes a genesis, and no secret. The same input gives the same genesis, so each founder can check another's. */
export function foundChain(founding: Founding): Genesis {
  const { dir, cards, accounts, engine } = founding;
  checkFolder(founding);
  const params = resolveParams(founding.params);
  const draft = {
    rulesVersion: RULES_VERSION,
    params: founding.params.entryFee === undefined ? { ...params, entryFee: defaultEntryFee(params) } : params,
    validators: cards,
    accounts,
    ...(engine === "cometbft" && { engine }),
  };
  const json = genesisToJson(draft);
  const genesis = checkGenesis(parseGenesis(json, SUBJECT), SUBJECT);
  const clash = clashAmong(cards, engine === "cometbft");
  if (clash) throw invalidInput(SUBJECT, clash);
  mkdirSync(dir, { recursive: true });
  writeJsonFile(pathsIn(dir).genesis, json);
  return genesis;
}
