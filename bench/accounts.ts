import { settleOnNewNetwork } from "./support/settle.ts";

const N = 1000;
const AUCTIONS = 50;

/** Senders and recipients are spread over all of the accounts, which is the hardest case for the state tree. */
export async function benchAccounts(): Promise<Record<string, number>> {
  const few = await settleOnNewNetwork({ validators: 1, accounts: 10_000, n: N }, AUCTIONS);
  const many = await settleOnNewNetwork({ validators: 1, accounts: 100_000, n: N }, AUCTIONS);
  return { blockTime100kVs10kAccounts: many.ms / few.ms, blockMsWith100kAccounts: many.ms / AUCTIONS };
}
