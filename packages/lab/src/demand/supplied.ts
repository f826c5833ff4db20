import { OptionError, warnOfUnknown } from "@softbid/options";
import { deriveSeed, poisson, seededRandomness } from "../random.ts";
import { range } from "../statistics.ts";
import { count } from "../words.ts";
import type { Cohort } from "./cohort.ts";
import type { Distribution } from "./distributions.ts";
import { MAX_BIDDERS, MAX_PATIENCE, MAX_SUPPLIED_USERS } from "./limits.ts";

const MAX_AMOUNT = 1e24;
const USER_FIELDS: readonly (keyof User)[] = ["value", "size", "patience", "waitCost", "tip", "balkPrice"];

export interface User {
  /** Per slot. */
  readonly value: number;
  readonly size?: number;
  /** How many more auctions it stays for if it loses. Without it, the run's `patience`. */
  readonly patience?: number;
  /** What each auction of waiting takes off the value. */
  readonly waitCost?: number;
  /** A tip to offer under every rule that reads tips, in place of the equilibrium one. */
  readonly tip?: number;
  /** The user turns away on arrival if the rule's base fee or posted price is this high. */
  readonly balkPrice?: number;
}

export interface DemandContext {
  /** From 1. */
  readonly auction: number;
  /** A fresh uniform number in (0, 1), fixed by the seed. */
  random(): number;
  poisson(mean: number): number;
}

/** The users who arrive for an auction. A number is a user of that value. */
export type DemandFunction = (context: DemandContext) => ArrayLike<number | User>;

const isAmount = (value: unknown) => typeof value === "number" && value >= 0 && value <= MAX_AMOUNT;
const isPatience = (value: unknown) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_PATIENCE;

interface Usual {
  readonly blockSize: number;
  readonly patience?: number;
  readonly seed: number;
}

function cohortOf(given: ArrayLike<number | User>, { blockSize, patience = 0 }: Usual, auction: number): Cohort {
  function fail(fault: string): never {
    throw new OptionError(`demand gave ${fault} for auction ${auction}.`);
  }
  if (typeof given !== "object" || !(given?.length <= MAX_BIDDERS))
    fail(`no list of up to ${count(MAX_BIDDERS, "user")}`);
  const users = Array.from(given, (user): User => {
    if (typeof user !== "object" || user === null) return { value: user };
    warnOfUnknown("a user of demand", user, USER_FIELDS, "field");
    return user;
  });
  function listOf(field: keyof User, fallback: number, wanted = "a number of 0 or more", isValid = isAmount) {
    const list = new Float64Array(users.length);
    for (let i = 0; i < users.length; i++) {
      const { [field]: value = fallback } = users[i];
      list[i] = isValid(value) ? value : fail(`a ${field} of ${String(value)}, not ${wanted},`);
    }
    return list;
  }
  const has = (field: keyof User) => users.some((user) => user[field] !== undefined) || undefined;
  const fits = (size: unknown) => Number.isInteger(size) && Number(size) >= 1 && Number(size) <= blockSize;
  return {
    values: listOf("value", Number.NaN),
    sizes: has("size") && Uint32Array.from(listOf("size", 1, `a whole number from 1 to ${blockSize}`, fits)),
    patiences: has("patience") && listOf("patience", patience, `a whole number from 0 to ${MAX_PATIENCE}`, isPatience),
    waitCosts: has("waitCost") && listOf("waitCost", 0),
    tips: has("tip") && listOf("tip", 0),
    balkPrices: has("balkPrice") && listOf("balkPrice", Number.MAX_VALUE, "a number", Number.isFinite),
  };
}

/** Asks once for each auction, so that every rule meets the same users even if the function is not pure. */
export function suppliedCohorts(demand: DemandFunction, auctions: number, usual: Usual): Cohort[] {
  let total = 0;
  return range(auctions).map((index) => {
    const randomness = seededRandomness(deriveSeed(usual.seed, "demand", index));
    let used = 0;
    const random = () => randomness(used++);
    const draw = (mean: number) => poisson(Math.min(mean, 2 * MAX_BIDDERS), random);
    const cohort = cohortOf(demand({ auction: index + 1, random, poisson: draw }), usual, index + 1);
    total += cohort.values.length;
    if (total <= MAX_SUPPLIED_USERS) return cohort;
    throw new OptionError(
      (name) => `demand gave more than ${count(MAX_SUPPLIED_USERS, "user")} in all. Lower ${name("auctions")}.`,
    );
  });
}

/** A user's quantile function, checked at every call and for order on a grid. */
export function suppliedDistribution(given: Distribution): Distribution {
  const distribution: Distribution = (rank) => {
    // Many have no finite value at either end.
    const value = given(Math.min(Math.max(rank, 2 ** -53), 1 - 2 ** -53));
    if (isAmount(value)) return value;
    throw new OptionError(`distribution(${rank}) is ${String(value)}. Return a number from 0 to ${MAX_AMOUNT}.`);
  };
  const grid = range(101).map((step) => distribution(step / 100));
  if (grid.every((value, step) => step === 0 || value >= grid[step - 1])) return distribution;
  throw new OptionError("distribution must not fall as the rank rises. Give a quantile function, or use demand.");
}
