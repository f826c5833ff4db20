/** A transaction takes whole slots. Its bid, its price, its deposit and its entry fee are all per slot. */
import { MAX_SLOTS, ruleNamed } from "@softbid/mechanism";
import type { Genesis } from "../types/genesis.ts";
import type { Params } from "../types/params.ts";
import { versionOf } from "./versions.ts";

/** Why every transaction on this chain takes one slot, if it does. */
function whyUnsized(genesis: Genesis): string | undefined {
  const { mechanism, ruleHash } = genesis.params;
  if (!versionOf(genesis).takesSizes) return `this chain follows rules version ${genesis.rulesVersion}`;
  return ruleHash === undefined && ruleNamed(mechanism).takesSizes ? undefined : `this chain runs ${mechanism}`;
}

export function maxSlotsOf(genesis: Genesis): number {
  return whyUnsized(genesis) ? 1 : Math.min(genesis.params.blockSize, MAX_SLOTS);
}

/** The cause and the remedy, if this chain takes no transaction of this size. */
export function slotsFault(genesis: Genesis, slots: number): string | undefined {
  if (slots === 1) return undefined;
  const most = maxSlotsOf(genesis);
  if (Number.isInteger(slots) && slots > 1 && slots <= most) return undefined;
  const cause = whyUnsized(genesis);
  if (cause)
    return `${cause}, where every transaction takes one slot. Use 1 slot, or start a new chain that takes sizes.`;
  const bound = most === genesis.params.blockSize ? "the block size" : "the limit for one transaction";
  return `a transaction cannot take ${slots} slots. Use a whole number from 1 to ${most}, which is ${bound}.`;
}

/** What leaves the balance when a commitment is packed: the deposit, which comes back, and the entry fee. */
export function costToPack({ deposit, entryFee }: Pick<Params, "deposit" | "entryFee">, slots: number): bigint {
  return (deposit + entryFee) * BigInt(slots);
}

/** How many slots this much money can have packed. */
export function affordableSlots(params: Params, money: bigint): number {
  return Number(money / costToPack(params, 1));
}
