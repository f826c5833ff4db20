import type { ParamsInput } from "@softbid/chain/params";
import { CHAIN_RULES } from "@softbid/mechanism";
import { CHEATS, type CheatName } from "./cheats/cheats.ts";
import { Random } from "./random.ts";
import { TROUBLES, type TroubleName } from "./storm.ts";

export interface Role {
  readonly name: string;
  /** Absent on a follower. */
  readonly validator?: number;
  readonly isHonest: boolean;
  readonly cheats: readonly CheatName[];
}

export interface Scenario {
  readonly validators: number;
  readonly params: ParamsInput;
  readonly balances: readonly bigint[];
  readonly roles: readonly Role[];
  readonly troubles: readonly TroubleName[];
  readonly stormMs: number;
  readonly maxDiskDelayMs: number;
  readonly hasClockSkew: boolean;
}

const MAX_BID = 1000n;

/** Each seed turns on only some faults. With all of them at once, little else would get the chance to happen. */
export function scenarioOf(seed: number): Scenario {
  const random = new Random(seed, "scenario");
  const validators = random.chance(0.9) ? random.pick([4, 4, 7]) : random.pick([1, 1, 2, 3, 5, 6]);
  const troubles = Object.keys(TROUBLES) as TroubleName[];
  return {
    validators,
    params: {
      mechanism: random.pick(CHAIN_RULES).name,
      blockSize: random.integer(2, 3),
      maxBid: MAX_BID,
      maxPack: random.pick([3, 12]),
      maxPerAccount: random.integer(1, 3),
      forfeitBps: random.pick([10_000, 2500]),
      slashBps: random.pick([500, 4000]),
      blockTimeMs: random.pick([100, 200, 400]),
      revealWindowMs: random.pick([100, 300]),
      proposeTimeoutMs: random.pick([100, 300, 600]),
      voteTimeoutMs: random.pick([30, 100]),
    },
    balances: [100n, 100n, 20n, 4n, 2n].map((deposits) => deposits * MAX_BID),
    roles: rolesOf(random, validators),
    troubles: [...new Set([random.pick(troubles), ...random.some(troubles, 0.35)])],
    stormMs: random.integer(2000, 8000),
    maxDiskDelayMs: random.pick([2, 20]),
    hasClockSkew: random.chance(0.5),
  };
}

function rolesOf(random: Random, validators: number): Role[] {
  const indices = Array.from({ length: validators }, (_, index) => index);
  const mostFaulty = Math.floor((validators - 1) / 3);
  const faulty = random.shuffled(indices).slice(0, random.chance(0.7) ? mostFaulty : random.integer(0, mostFaulty - 1));
  const cheatNames = Object.keys(CHEATS) as CheatName[];
  const roles = indices.flatMap((validator): Role[] => {
    const name = `v${validator}`;
    if (!faulty.includes(validator)) return [{ name, validator, isHonest: true, cheats: [] }];
    const names = random.chance(0.25) ? [`${name}a`, `${name}b`] : [name];
    const cheats = [...new Set([random.pick(cheatNames), ...random.some(cheatNames, 0.15)])];
    return names.map((twin) => ({ name: twin, validator, isHonest: false, cheats }));
  });
  return random.chance(0.25) ? [...roles, { name: "follower", isHonest: true, cheats: [] }] : roles;
}
