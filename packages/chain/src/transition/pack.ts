import type { Commitment } from "../bid.ts";
import { countIgnored, ignoredCommitmentsThreshold } from "../deviation.ts";
import type { Witnessed } from "../witnessed.ts";
import { type Books, slash } from "./books.ts";

/** Locks the deposits and judges the miner's choice. Returns how many commitments it ignored. */
export function applyPack(books: Books, pack: readonly Commitment[], miner: number, witnessed: Witnessed): number {
  const { params } = books.rules;
  for (const { sender } of pack) {
    const funds = books.accounts.edit(sender);
    funds.nonce++;
    funds.balance -= params.deposit;
    funds.locked += params.deposit;
  }
  const ignored = countIgnored(params, witnessed, pack);
  if (ignored >= ignoredCommitmentsThreshold(params, pack.length + ignored)) {
    slash(books, miner, "ignored-commitments", ignored);
  }
  return ignored;
}
