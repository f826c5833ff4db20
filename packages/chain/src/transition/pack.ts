import type { Commitment } from "../types/bid.ts";
import type { PackResult } from "../types/result.ts";
import { type Books, slash } from "./books.ts";
import { countIgnored, ignoredCommitmentsThreshold } from "./deviation.ts";
import type { Witnessed } from "./witnessed.ts";

/** Locks the deposits, burns the entry fees, and judges the miner's choice. */
export function applyPack(
  books: Books,
  pack: readonly Commitment[],
  miner: number,
  witnessed: Witnessed,
): Omit<PackResult, "terms"> {
  const { params } = books.rules;
  for (const { sender, slots } of pack) {
    const [deposit, entryFee] = [params.deposit * BigInt(slots), params.entryFee * BigInt(slots)];
    const funds = books.accounts.edit(sender);
    funds.nonce++;
    funds.balance -= deposit + entryFee;
    funds.locked += deposit;
    books.burnt += entryFee;
  }
  const judged = countIgnored(params, witnessed, pack);
  if (judged.ignored >= ignoredCommitmentsThreshold(books.rules, pack.length, judged)) {
    slash(books, miner, "ignored-commitments", judged.ignored);
  }
  return judged;
}
