import type { Address } from "@softbid/crypto";
import type { Statement } from "../types/statement.ts";
import { affordableSlots } from "../versions/transaction-limits.ts";
import type { Chain } from "./chain.ts";

/** What at least one honest validator holds, so that the miner can get it. */
export interface Witnessed {
  /** How many of each sender's next nonces. */
  readonly pending: ReadonlyMap<Address, number>;
  /** How many of those each sender is owed, even where not all fit. Rules version 1 owes none. */
  readonly fairShare: number;
  readonly reveals: readonly number[];
}

export function witnessedIn({ rules, accounts, validators }: Chain, statements: readonly Statement[]): Witnessed {
  const threshold = validators.someHonest;
  const listedCounts = new Map<Address, number[]>();
  const witnesses = new Uint8Array(rules.params.maxPack);
  const reveals: number[] = [];
  for (const statement of statements) {
    for (const { sender, count } of statement.pending) {
      listedCounts.set(sender, [...(listedCounts.get(sender) ?? []), count]);
    }
    for (const position of statement.reveals) if (++witnesses[position] === threshold) reveals.push(position);
  }

  const pending = new Map<Address, number>();
  for (const [sender, counts] of listedCounts) {
    const listedByEnough = counts.sort((a, b) => b - a)[threshold - 1] ?? 0;
    const affordable = affordableSlots(rules.params, accounts.fundsOf(sender).balance);
    const count = Math.min(listedByEnough, rules.params.maxPerAccount, affordable);
    if (count > 0) pending.set(sender, count);
  }
  const fairShare = rules.version.resistsPadding ? fairShareOf([...pending.values()], rules.params.maxPack) : 0;
  return { pending, fairShare, reveals: reveals.sort((a, b) => a - b) };
}

/** The most that every sender can have at once. Those who want less leave the rest to the others. */
function fairShareOf(counts: number[], room: number): number {
  let left = room;
  for (const [index, count] of counts.sort((a, b) => a - b).entries()) {
    const share = Math.floor(left / (counts.length - index));
    if (count > share) return share;
    left -= count;
  }
  return room;
}
