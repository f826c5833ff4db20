import { AccountDraft, type Funds } from "../types/accounts.ts";
import { BASIS_POINTS } from "../types/limits.ts";
import type { Params } from "../types/params.ts";
import type { Slash, SlashReason } from "../types/result.ts";
import type { Validator } from "../types/validators.ts";
import type { Rules } from "../versions/rules.ts";
import type { Chain } from "./chain.ts";

/** The money as one block moves it. */
export interface Books {
  /** Those of the block's own pack. */
  readonly rules: Rules;
  readonly roster: readonly Validator[];
  readonly accounts: AccountDraft;
  readonly validators: { stake: bigint; doubleSigned: boolean }[];
  readonly slashes: Slash[];
  rewards: bigint;
  burnt: bigint;
}

export function openBooks({ rules, state, accounts, roster }: Chain): Books {
  const { validators, rewards, burnt } = state.ledger;
  const copies = validators.map((standing) => ({ ...standing }));
  return { rules, roster, accounts: new AccountDraft(accounts), validators: copies, slashes: [], rewards, burnt };
}

function accountOf({ roster, accounts }: Books, validator: number): Funds {
  return accounts.edit(roster[validator].address);
}

function shareOf(amount: bigint, basisPoints: number): bigint {
  return (amount * BigInt(basisPoints)) / BigInt(BASIS_POINTS);
}

/** Per slot. */
export function forfeitOf({ deposit, forfeitBps }: Params): bigint {
  return shareOf(deposit, forfeitBps);
}

/**
 * Burns what so many slots would have forfeited, out of the miner's stake. Where that runs out it takes the miner's
 * balance, which holds this block's pay. Returns what it could take.
 */
export function fine(books: Books, miner: number, slots: number): bigint {
  const least = (a: bigint, b: bigint) => (a < b ? a : b);
  const due = forfeitOf(books.rules.params) * BigInt(slots);
  const standing = books.validators[miner];
  let paid = least(due, standing.stake);
  standing.stake -= paid;
  if (paid < due) {
    const funds = accountOf(books, miner);
    const rest = least(due - paid, funds.balance);
    funds.balance -= rest;
    paid += rest;
  }
  books.burnt += paid;
  return paid;
}

export function slash(books: Books, validator: number, reason: SlashReason, deviation: number): void {
  const standing = books.validators[validator];
  const amount = shareOf(standing.stake, books.rules.params.slashBps);
  standing.stake -= amount;
  standing.doubleSigned ||= reason === "double-sign";
  books.burnt += amount;
  books.slashes.push({ validator, reason, deviation, amount });
}

/** The net burn is a signed 128-bit number. Only a user's rule can mint enough to reach its end. */
const LOWEST_BURN = -(2n ** 127n);

export interface Pay {
  readonly reward: bigint;
  readonly revenue: bigint;
}

/** A slashed miner earns nothing but still bears a loss, as far as its stake goes. Returns what changed hands. */
export function payMiner(books: Books, miner: number, earned: Pay, slashed: boolean): Pay {
  const standing = books.validators[miner];
  const reward = slashed ? 0n : earned.reward;
  const due = slashed && earned.revenue > 0n ? 0n : earned.revenue;
  const revenue = reward + due + standing.stake < 0n ? -(reward + standing.stake) : due;
  const total = reward + revenue;
  if (total > 0n) accountOf(books, miner).balance += total;
  else standing.stake += total;
  books.rewards += reward;
  books.burnt -= revenue;
  if (books.burnt < LOWEST_BURN) {
    const cause = `the rule ${books.rules.feeRule.name} gave a miner ${Number(revenue)}, which makes more money than a chain can count`;
    throw new Error(`${cause}. Keep its revenue within the fees, and start a new chain.`);
  }
  return { reward, revenue };
}
