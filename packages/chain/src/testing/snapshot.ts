import type { Snapshot } from "../transition/chain.ts";
import type { Account } from "../types/accounts.ts";
import type { FinalBlock } from "../validate/check-block.ts";

/** What a store would hold after these blocks. */
export function snapshotOf(blocks: readonly FinalBlock[]): Snapshot | undefined {
  const [last, beforeLast] = blocks.slice(-2).reverse();
  if (!last) return undefined;
  const accounts: Account[] = [];
  for (const { execution } of blocks) {
    for (const account of execution.changes.accounts) accounts[account.index] = account;
  }
  const executed = ({ block, execution }: FinalBlock) => ({ block, result: execution.result });
  return {
    ledger: last.execution.next.ledger,
    accounts: accounts.filter(Boolean),
    last: executed(last),
    beforeLast: beforeLast && executed(beforeLast),
  };
}
