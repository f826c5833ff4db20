import type { Chain } from "./chain.ts";

export type Supply = Readonly<Record<"genesis" | "rewards" | "balances" | "locked" | "staked" | "burnt", bigint>>;

export function sum<T>(items: Iterable<T>, amountOf: (item: T) => bigint): bigint {
  let total = 0n;
  for (const item of items) total += amountOf(item);
  return total;
}

/** Counts every account afresh, so that `addsUp` tests the books rather than repeating them. */
export function supplyOf({ rules, accounts, state }: Chain): Supply {
  const { genesis, params } = rules;
  return {
    genesis: sum(genesis.accounts, ({ balance }) => balance) + params.stake * BigInt(genesis.validators.length),
    rewards: state.ledger.rewards,
    balances: sum(accounts.all(), ({ balance }) => balance),
    locked: sum(accounts.all(), ({ locked }) => locked),
    staked: sum(state.ledger.validators, ({ stake }) => stake),
    burnt: state.ledger.burnt,
  };
}

export function addsUp({ genesis, rewards, balances, locked, staked, burnt }: Supply): boolean {
  return balances + locked + staked + burnt === genesis + rewards;
}
