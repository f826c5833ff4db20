import type { Governance } from "../types/governance.ts";
import { MAX_EVIDENCE_AGE_BLOCKS } from "../types/limits.ts";
import type { Validator } from "../types/validators.ts";
import type { Books } from "./books.ts";

/** For a validator that has left, the block that returns its stake: the first that takes no evidence against it. */
export function refundHeightOf({ governance }: { governance: Governance }, validator: number): number | undefined {
  const { handovers } = governance;
  // A founder who is in no handover left at the first.
  const leftAt = handovers[handovers.findLastIndex(({ members }) => members.includes(validator)) + 1]?.from;
  return leftAt === undefined ? undefined : leftAt + MAX_EVIDENCE_AGE_BLOCKS;
}

/** Turns what lies at each stake address into stake, and pays out the stakes of those who left long enough ago. */
export function moveStakes(books: Books, roster: readonly Validator[], governance: Governance, height: number): void {
  for (const { index, address, stakeAddress } of roster) {
    books.validators[index] ??= { stake: 0n, doubleSigned: false };
    const standing = books.validators[index];
    if (books.accounts.balanceOf(stakeAddress) > 0n) {
      const funds = books.accounts.edit(stakeAddress);
      standing.stake += funds.balance;
      funds.balance = 0n;
    }
    if (standing.stake > 0n && height >= (refundHeightOf({ governance }, index) ?? Number.POSITIVE_INFINITY)) {
      books.accounts.edit(address).balance += standing.stake;
      standing.stake = 0n;
    }
  }
}
