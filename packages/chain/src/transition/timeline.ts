import { ruleNamed } from "@softbid/mechanism";
import type { Governance } from "../types/governance.ts";
import type { Settings } from "../types/motion.ts";
import type { Params } from "../types/params.ts";
import { foundersOf, setOf, type Validator, type ValidatorSet, validatorOf } from "../types/validators.ts";
import { marketOf, worstLossOf } from "../versions/default-params.ts";
import { paramsUnder } from "../versions/motions.ts";
import type { Rules } from "../versions/rules.ts";

type Periods<T> = readonly { readonly from: number; readonly value: T }[];

function valueAt<T>(periods: Periods<T>, height: number): T {
  let at = periods.length - 1;
  while (at > 0 && periods[at].from > height) at--;
  return periods[at].value;
}

/** The validators and the rules of every height, as far as a state knows them. */
export class Timeline {
  readonly atGenesis: Rules;
  /** Everyone who is or was a validator, by index. */
  readonly roster: readonly Validator[];
  readonly #governance: Governance;
  readonly #sets: Periods<ValidatorSet>;
  readonly #rules: Periods<Rules>;

  constructor(atGenesis: Rules, governance: Governance) {
    const { genesis } = atGenesis;
    const roster = [...genesis.validators, ...governance.joined].map(validatorOf);
    this.atGenesis = atGenesis;
    this.roster = roster;
    this.#governance = governance;
    this.#sets = [
      { from: 0, value: foundersOf(genesis) },
      ...governance.handovers.map(({ from, members, beaconKey, memberKeys }) => {
        const keyed = members.map((index, at) => ({ ...roster[index], beaconKey: memberKeys[at] }));
        return { from, value: setOf(keyed, beaconKey) };
      }),
    ];
    this.#rules = [
      { from: 0, value: atGenesis },
      ...governance.amendments.map(({ from, settings }) => ({ from, value: rulesUnder(atGenesis, settings) })),
    ];
  }

  validatorsAt(height: number): ValidatorSet {
    return valueAt(this.#sets, height);
  }

  /** Two auctions get the same object unless the parameters changed between them. */
  rulesAt(auction: number): Rules {
    return valueAt(this.#rules, auction);
  }

  /** For a later state of the same chain. */
  after(governance: Governance): Timeline {
    const { handovers, amendments } = this.#governance;
    const isSame = governance.handovers === handovers && governance.amendments === amendments;
    return isSame ? this : new Timeline(this.atGenesis, governance);
  }
}

/**
 * Where an auction can now cost its miner more than at genesis, the block reward rises by as much. Otherwise an honest
 * miner could lose stake by mining, and would do better to pass its turn.
 */
export function rulesUnder(atGenesis: Rules, settings: Settings): Rules {
  const voted = paramsUnder(atGenesis.params, settings);
  const lossUnder = (params: Params) =>
    Math.ceil(worstLossOf(params, "invalid chain parameter", atGenesis.rulesVersion));
  const raise = Math.max(0, lossUnder(voted) - lossUnder(atGenesis.params));
  const params = { ...voted, blockReward: voted.blockReward + BigInt(raise) };
  const isFirstRule = params.mechanism === atGenesis.params.mechanism;
  const feeRule = isFirstRule ? atGenesis.feeRule : ruleNamed(params.mechanism, atGenesis.rulesVersion);
  return { ...atGenesis, params, feeRule, market: marketOf(params) };
}
