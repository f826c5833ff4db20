import { type Agenda, NO_CHANGES, withChanges } from "./changes.ts";
import { CHEATS, type CheatName, MINING_CHEATS } from "./cheats/cheats.ts";
import { ESCROW_CHEATS, type EscrowCheat } from "./cheats/escrow.ts";
import { economyOf, floodableLimits, hurriedLimits, LAX_BPS, MAX_BID } from "./params.ts";
import { Random } from "./random.ts";
import { TROUBLES, type TroubleName } from "./storm.ts";
import { SPAM, type SpamName } from "./users/spam.ts";
import type { Founding } from "./world.ts";

export interface Role {
  readonly name: string;
  /** Which of `world.keys` it has. For a founder that is its index too. Absent on a follower. */
  readonly validator?: number;
  readonly isHonest: boolean;
  readonly cheats: readonly CheatName[];
}

export interface Scenario extends Founding {
  /** A storm breaks the network and the machines. A siege leaves them sound, so every harm in it is a cheat's doing. */
  readonly kind: "storm" | "siege";
  readonly roles: readonly Role[];
  readonly troubles: readonly TroubleName[];
  readonly spam: readonly SpamName[];
  readonly escrowCheats: readonly EscrowCheat[];
  readonly agenda: Agenda;
  readonly hasFrontRunner: boolean;
  readonly durationMs: number;
  readonly maxDiskDelayMs: number;
  readonly hasClockSkew: boolean;
}

/** Of the runs whose rules allow it. */
const CHANGING_SHARE = 0.45;

const inDeposits = (...counts: number[]) => counts.map((count) => BigInt(count) * MAX_BID);
const namesIn = <Name extends string>(table: Record<Name, unknown>) => Object.keys(table) as Name[];

/** Each seed turns on only some faults. With all of them at once, little else would get the chance to happen. */
export function scenarioOf(seed: number): Scenario {
  const random = new Random(seed, "scenario");
  const machines = { maxDiskDelayMs: random.pick([2, 20]), hasClockSkew: random.chance(0.5) };
  const plot = random.chance(0.2) ? siegeOf(random) : stormOf(random);
  const hasEscrow =
    plot.kind === "siege" && plot.validators > 1 && (plot.params.rulesVersion ?? 0) >= 3 && random.chance(0.7);
  const fixed = {
    ...machines,
    ...plot,
    agenda: NO_CHANGES,
    escrowCheats: [],
    ...(hasEscrow && escrowIn(plot, random)),
  };
  return (plot.params.rulesVersion ?? 0) >= 3 && random.chance(CHANGING_SHARE) ? withChanges(fixed, random) : fixed;
}

function escrowIn({ params, balances }: Plot, random: Random): Partial<Scenario> {
  return {
    params: { ...params, hasEscrow: true },
    balances: { ...balances, leavers: inDeposits(1000, 1000), forgers: inDeposits(100) },
    escrowCheats: random.some(ESCROW_CHEATS),
  };
}

type Plot = Omit<Scenario, "maxDiskDelayMs" | "hasClockSkew" | "agenda" | "escrowCheats">;

function stormOf(random: Random): Plot {
  const validators = random.chance(0.9) ? random.pick([4, 4, 7]) : random.pick([1, 1, 2, 3, 5, 6]);
  const spam = random.chance(0.25) ? random.atLeastOne(namesIn(SPAM), 0.3) : [];
  const params = { ...economyOf(random), ...hurriedLimits(random) };
  const cheats = (): CheatName[] => [
    // So much else must go wrong for these to matter that they must be common.
    ...random.some(["ignoreLock", "serveFalseBlocks"] as const, 0.2),
    ...random.atLeastOne(namesIn(CHEATS), 0.12),
    ...(params.droppedRevealsBps === LAX_BPS ? (["drop", "ignore"] as const) : []),
  ];
  return {
    kind: "storm",
    validators,
    params,
    balances: { bidders: inDeposits(100, 100, 20, 4, 2), customers: [], sybils: inDeposits(5, 40) },
    roles: rolesOf(random, validators, 0.25, cheats),
    troubles: random.atLeastOne(namesIn(TROUBLES), 0.35),
    spam,
    hasFrontRunner: false,
    durationMs: random.integer(2000, 8000),
  };
}

function siegeOf(random: Random): Plot {
  const validators = random.chance(0.95) ? random.pick([4, 4, 4, 4, 4, 7]) : 1;
  const cheats = () => [...random.some(namesIn(CHEATS), 0.12), ...random.atLeastOne(namesIn(MINING_CHEATS), 0.5)];
  const sybil = () => random.pick([10, 2000, 2000, 2000]);
  return {
    kind: "siege",
    validators,
    params: { ...economyOf(random), ...floodableLimits(random) },
    balances: {
      // One silent bidder keeps the reveal window open to its end.
      bidders: random.chance(0.4) ? inDeposits(100, 4) : [],
      customers: inDeposits(1000, 1000, 1000),
      sybils: inDeposits(sybil(), sybil(), sybil(), sybil()),
    },
    roles: rolesOf(random, validators, 0.4, cheats),
    troubles: [],
    spam: random.atLeastOne(namesIn(SPAM), 0.15),
    hasFrontRunner: random.chance(0.7),
    durationMs: random.integer(3000, 6000),
  };
}

function rolesOf(random: Random, validators: number, followerShare: number, chooseCheats: () => CheatName[]): Role[] {
  const indices = Array.from({ length: validators }, (_, index) => index);
  const mostFaulty = Math.floor((validators - 1) / 3);
  const faulty = random.shuffled(indices).slice(0, random.chance(0.7) ? mostFaulty : random.integer(0, mostFaulty - 1));
  const roles = indices.flatMap((validator): Role[] => {
    const name = `v${validator}`;
    if (!faulty.includes(validator)) return [{ name, validator, isHonest: true, cheats: [] }];
    const names = random.chance(0.25) ? [`${name}a`, `${name}b`] : [name];
    const cheats = [...new Set(chooseCheats())];
    return names.map((twin) => ({ name: twin, validator, isHonest: false, cheats }));
  });
  return random.chance(followerShare) ? [...roles, { name: "follower", isHonest: true, cheats: [] }] : roles;
}
