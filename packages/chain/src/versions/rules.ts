import type { BeaconScheme, SignatureScheme } from "@softbid/crypto";
import { type FeeRule, type Market, ruleNamed } from "@softbid/mechanism";
import type { ChainIdentity, Genesis } from "../types/genesis.ts";
import type { Params } from "../types/params.ts";
import { marketOf } from "./default-params.ts";
import { genesisHashOf } from "./genesis.ts";
import type { RulesVersion } from "./version.ts";
import { versionOf } from "./versions.ts";

export interface Cryptography {
  readonly signatures: SignatureScheme;
  readonly beacon: BeaconScheme;
}

/** What a chain is, and the parameters of some of its auctions. A vote can change `params`, `feeRule` and `market`. */
export interface Rules extends ChainIdentity, Cryptography {
  readonly rulesVersion: number;
  readonly version: RulesVersion;
  readonly params: Params;
  readonly feeRule: FeeRule;
  readonly market: Market;
}

/** `customRule` is for a genesis with a `ruleHash`. The caller has checked that it comes from the file with that hash. */
export function rulesOf(genesis: Genesis, cryptography: Cryptography, customRule?: FeeRule): Rules {
  const { mechanism, ruleHash } = genesis.params;
  const feeRule = ruleHash === undefined ? ruleNamed(mechanism, genesis.rulesVersion) : customRule;
  if (!feeRule) throw new Error(`this chain runs the rule ${mechanism} from a file. Give that file with --rule.`);
  if (genesis.params.ruleTakesSizes && !feeRule.takesSizes) {
    throw new Error(`this genesis says that the rule ${mechanism} takes sizes, but it does not. Start a new chain.`);
  }
  return {
    ...cryptography,
    genesis,
    genesisHash: genesisHashOf(genesis),
    rulesVersion: genesis.rulesVersion,
    version: versionOf(genesis),
    params: genesis.params,
    feeRule,
    market: marketOf(genesis.params),
  };
}
