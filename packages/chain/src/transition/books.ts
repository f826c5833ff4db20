import { AccountDraft, type Accounts } from "../accounts.ts";
import { BASIS_POINTS } from "../limits.ts";
import type { Slash, SlashReason } from "../result.ts";
import type { Rules } from "../rules.ts";
import type { Ledger } from "../state.ts";

/** The money as one block moves it. */
export interface Books {
  readonly rules: Rules;
  readonly accounts: AccountDraft;
  readonly validators: { stake: bigint; doubleSigned: boolean }[];
  readonly slashes: Slash[];
  rewards: bigint;
  burnt: bigint;
}

export function openBooks(rules: Rules, { validators, rewards, burnt }: Ledger, accounts: Accounts): Books {
  const copies = validators.map((standing) => ({ ...standing }));
  return { rules, accounts: new AccountDraft(accounts), validators: copies, slashes: [], rewards, burnt };
}

export function shareOf(amount: bigint, basisPoints: number): bigint {
  return (amount * BigInt(basisPoints)) / BigInt(BASIS_POINTS);
}

export function slash(books: Books, validator: number, reason: SlashReason, deviation: number): void {
  const standing = books.validators[validator];
  const amount = shareOf(standing.stake, books.rules.params.slashBps);
  standing.stake -= amount;
  standing.doubleSigned ||= reason === "double-sign";
  books.burnt += amount;
  books.slashes.push({ validator, reason, deviation, amount });
}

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
  if (total > 0n) books.accounts.edit(books.rules.validatorAddresses[miner]).balance += total;
  else standing.stake += total;
  books.rewards += reward;
  books.burnt -= revenue;
  return { reward, revenue };
}
