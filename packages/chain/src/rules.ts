import { type Address, addressOf, type BeaconScheme, type SignatureScheme } from "@softbid/crypto";
import { type FeeRule, type Market, ruleNamed } from "@softbid/mechanism";
import { marketOf } from "./default-params.ts";
import { type Genesis, genesisHashOf } from "./genesis.ts";
import { type ChainIdentity, quorumOf, someHonestOf } from "./identity.ts";
import type { Params } from "./params.ts";

export interface Cryptography {
  readonly signatures: SignatureScheme;
  readonly beacon: BeaconScheme;
}

/** Everything about a chain that never changes. */
export interface Rules extends ChainIdentity, Cryptography {
  readonly params: Params;
  readonly feeRule: FeeRule;
  readonly market: Market;
  readonly validatorAddresses: readonly Address[];
  readonly quorum: number;
  readonly someHonest: number;
}

/** `customRule` is for a genesis with a `ruleHash`. The caller has checked that it comes from the file with that hash. */
export function rulesOf(genesis: Genesis, cryptography: Cryptography, customRule?: FeeRule): Rules {
  const { mechanism, ruleHash } = genesis.params;
  const feeRule = ruleHash === undefined ? ruleNamed(mechanism, genesis.rulesVersion) : customRule;
  if (!feeRule) throw new Error(`this chain runs the rule ${mechanism} from a file. Give that file with --rule.`);
  return {
    ...cryptography,
    genesis,
    genesisHash: genesisHashOf(genesis),
    params: genesis.params,
    feeRule,
    market: marketOf(genesis.params),
    validatorAddresses: genesis.validators.map(({ publicKey }) => addressOf(publicKey)),
    quorum: quorumOf(genesis.validators.length),
    someHonest: someHonestOf(genesis.validators.length),
  };
}
