import type { Commitment } from "../bid.ts";
import { countIgnored, ignoredCommitmentsThreshold } from "../deviation.ts";
import type { PackResult } from "../result.ts";
import type { Witnessed } from "../witnessed.ts";
import { type Books, slash } from "./books.ts";

/** Locks the deposits, burns the entry fees, and judges the miner's choice. */
export function applyPack(
  books: Books,
  pack: readonly Commitment[],
  miner: number,
  witnessed: Witnessed,
): Omit<PackResult, "terms"> {
  const { params, genesis } = books.rules;
  for (const { sender, slots } of pack) {
    const [deposit, entryFee] = [params.deposit * BigInt(slots), params.entryFee * BigInt(slots)];
    const funds = books.accounts.edit(sender);
    funds.nonce++;
    funds.balance -= deposit + entryFee;
    funds.locked += deposit;
    books.burnt += entryFee;
  }
  const counts = countIgnored(params, witnessed, pack);
  const judged = genesis.rulesVersion === 1 ? { ignored: counts.ignored } : counts;
  if (judged.ignored >= ignoredCommitmentsThreshold(params, pack.length, judged)) {
    slash(books, miner, "ignored-commitments", judged.ignored);
  }
  return judged;
}
