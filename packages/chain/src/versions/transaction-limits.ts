/** What a chain lets a transaction be. It takes whole slots, and its bid, price, deposit and entry fee are per slot. */

import type { Hex } from "@softbid/crypto";
import { MAX_SLOTS, ruleNamed } from "@softbid/mechanism";
import type { Genesis } from "../types/genesis.ts";
import { MAX_MEMO_BYTES } from "../types/limits.ts";
import type { Params } from "../types/params.ts";
import { versionOf } from "./versions.ts";

/** A chain's `Rules`, or its genesis if no vote has set its parameters. */
type Limits = Pick<Genesis, "rulesVersion" | "params">;

const follows = ({ rulesVersion }: Limits) => `this chain follows rules version ${rulesVersion}`;
const orByVote = (chain: Limits) => (versionOf(chain).takesChanges ? ", or change this one by a vote" : "");

export function maxSlotsOf(chain: Limits): number {
  const { mechanism, ruleHash, ruleTakesSizes, blockSize } = chain.params;
  const ruleTakes = () => (ruleHash === undefined ? ruleNamed(mechanism).takesSizes : ruleTakesSizes);
  return versionOf(chain).takesSizes && ruleTakes() ? Math.min(blockSize, MAX_SLOTS) : 1;
}

/** The cause and the remedy, if this chain takes no transaction of this size. */
export function slotsFault(chain: Limits, slots: number): string | undefined {
  return slots === 1 ? undefined : slotsFaultWithin(maxSlotsOf(chain), chain, slots);
}

/** The same for a wallet, which is told the limit and so needs no fee rules. */
export function slotsFaultWithin(most: number, chain: Limits, slots: number): string | undefined {
  if (Number.isInteger(slots) && slots >= 1 && slots <= most) return undefined;
  const { mechanism, ruleHash, blockSize } = chain.params;
  const unsized = (cause: string, other = "that takes sizes") =>
    `${cause}, where every transaction takes one slot. Use 1 slot, or start a new chain ${other}${orByVote(chain)}.`;
  if (!versionOf(chain).takesSizes) return unsized(follows(chain));
  if (most === 1 && blockSize > 1)
    return unsized(`this chain runs ${mechanism}`, ruleHash && "with a rule that sets takesSizes");
  const bound = most === blockSize ? "the block size" : "the limit for one transaction";
  return `a transaction cannot take ${slots} slots. Use a whole number from 1 to ${most}, which is ${bound}.`;
}

/** The cause and the remedy, if this chain takes no transaction of this patience. */
export function patienceFault(chain: Limits, patience: number): string | undefined {
  const { maxPatience } = chain.params;
  if (Number.isInteger(patience) && patience >= 0 && patience <= maxPatience) return undefined;
  if (maxPatience > 0)
    return `a bid cannot have a patience of ${patience}. Use a whole number from 0 to ${maxPatience}.`;
  const cause = versionOf(chain).takesPatience ? "this chain's maxPatience is 0" : follows(chain);
  return `${cause}, so no bid can stand. Leave the patience out, or start a new chain with a maxPatience above 0${orByVote(chain)}.`;
}

/** The cause and the remedy, if this chain takes no transaction with this memo. */
export function memoFault(chain: Limits, memo: Hex = ""): string | undefined {
  const bytes = memo.length / 2;
  if (bytes > 0 && !versionOf(chain).takesMemos) {
    return `${follows(chain)}, which has no memos. Leave the memo out, or start a new chain.`;
  }
  return bytes > MAX_MEMO_BYTES ? `the memo takes ${bytes} bytes. Shorten it to ${MAX_MEMO_BYTES}.` : undefined;
}

/**
 * What leaves the balance when a commitment is packed: the deposit, which comes back, and the entry fee. Patience must
 * not change it, or a replacement could put a witnessed nonce beyond its sender's balance and halt the chain.
 */
export function costToPack({ deposit, entryFee }: Pick<Params, "deposit" | "entryFee">, slots: number): bigint {
  return (deposit + entryFee) * BigInt(slots);
}

/** How many slots this much money can have packed. */
export function affordableSlots(params: Params, money: bigint): number {
  return Number(money / costToPack(params, 1));
}
