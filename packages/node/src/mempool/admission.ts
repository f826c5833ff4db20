/** What a bid must meet to wait in the pool, apart from room and its signature. */

import type { Chain, Params } from "@softbid/chain";
import { type Commitment, costToPack, patienceFault, type Reveal, revealFault, slotsFault } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { SenderQueue } from "./sender-queue.ts";

/** A sender may queue this many auctions' worth of commitments. */
const MAX_QUEUED_AUCTIONS = 4;
/** Without it, a commitment behind a missing nonce could stay for ever. */
export const MAX_LIFETIME_BLOCKS = 10_000;
/** Each goes to every peer and costs its sender nothing. */
export const MAX_REPLACEMENTS = 4;

const NO_KEY: Refusal = {
  reason: "no-key",
  message: "the validators have not made the chain's first key yet. Try again once every founder's node is running.",
};

export const maxQueuedOf = (params: Params): number => MAX_QUEUED_AUCTIONS * params.maxPerAccount;

export function refusalOfTerms(
  { height, accounts, rules, validators }: Chain,
  commitment: Commitment,
  queue: SenderQueue,
): Refusal | undefined {
  const { sender, nonce, expiry, slots, patience } = commitment;
  const funds = accounts.fundsOf(sender);
  if (!validators.beaconKey) return NO_KEY;
  const sizeFault = slotsFault(rules, slots);
  if (sizeFault) return { reason: "bad-size", message: sizeFault };
  const waitFault = patienceFault(rules, patience);
  if (waitFault) return { reason: "bad-patience", message: waitFault };
  if (expiry <= height) {
    const message = `the commitment expired at height ${expiry}, and the next block is ${height + 1}. Sign it with a later expiry.`;
    return { reason: "expired", message };
  }
  if (expiry > height + MAX_LIFETIME_BLOCKS) {
    const message = `the expiry ${expiry} is too far ahead. Use ${height + MAX_LIFETIME_BLOCKS} or less.`;
    return { reason: "distant-expiry", message };
  }
  if (nonce < funds.nonce) return usedNonce(nonce, funds.nonce + queue.run(Infinity).length);
  const maxQueued = maxQueuedOf(rules.params);
  if (nonce - funds.nonce >= maxQueued) {
    return { reason: "too-many", message: `an account may queue ${maxQueued} commitments. Wait for the next block.` };
  }
  const cost = costToPack(rules.params, queue.slotsWith(commitment));
  if (funds.balance >= cost) return undefined;
  const costs = rules.params.entryFee > 0n ? "deposits and entry fees" : "deposits";
  const message = `the balance of ${funds.balance} does not cover ${cost} in ${costs}. Fund the account first.`;
  return { reason: "low-balance", message };
}

export function usedNonce(nonce: number, nextNonce: number): Refusal {
  return { reason: "wrong-nonce", message: `nonce ${nonce} is already used. Use ${nextNonce}.` };
}

/** The later expiry wins, so that all nodes keep the same one whatever order they hear them in. */
export function refusalToReplace(
  held: Commitment,
  next: Commitment,
  replacements: number,
  isReserved: boolean,
): Refusal | undefined {
  const refuse = (message: string): Refusal => ({ reason: "cannot-replace", message });
  if (next.expiry <= held.expiry) return refuse(`a replacement must expire later. Use an expiry above ${held.expiry}.`);
  if (replacements >= MAX_REPLACEMENTS) {
    return refuse(`nonce ${held.nonce} has been replaced ${MAX_REPLACEMENTS} times. Wait for the next block.`);
  }
  // A larger one could put the sender's later nonces beyond its balance, after a statement has promised them.
  if (isReserved && next.slots > held.slots)
    return refuse("it is about to be packed, and cannot grow. Use no more slots.");
  return undefined;
}

export function refusalOfReveal({ height, rules, state }: Chain, auction: number, reveal: Reveal): Refusal | undefined {
  if (auction > height) {
    return { reason: "too-early", message: `this node has not seen block ${auction} yet. Try again when it has.` };
  }
  if (auction < height) {
    return { reason: "too-late", message: `auction ${auction} takes no more reveals. Commit to a new bid.` };
  }
  const fault = revealFault(rules, state.packed.commitments, reveal);
  if (fault) return { reason: "bad-reveal", message: `${fault}. Reveal what you committed to, within the cap.` };
  return undefined;
}
