import { type Address, domainHasher, type Hex, uint32Hex } from "@softbid/crypto";
import type { Transaction } from "../types/bid.ts";
import type { Receipt, SettleResult } from "../types/result.ts";
import type { RevealedAuction } from "../types/state.ts";
import { type Books, payMiner, shareOf } from "./books.ts";
import { roundPrice, roundRevenue } from "./rounding.ts";

const hashSeed = domainHasher("seed");
const hashDraw = domainHasher("draw");
const TWO_TO_THE_52 = 0x10_0000_0000_0000;

/** Strictly between 0 and 1, and tied to the pack position so that dropping one reveal does not reshuffle the rest. */
function uniformAt(seed: Hex, position: number): number {
  return (Number.parseInt(hashDraw(seed, uint32Hex(position)).slice(0, 13), 16) + 0.5) / TWO_TO_THE_52;
}

export function settle(books: Books, auction: RevealedAuction, beacon: Hex): SettleResult {
  const { params, feeRule } = books.rules;
  const { commitments, reveals } = auction;
  const seed = hashSeed(beacon);
  const draw = feeRule.draw(auction.input, auction.quote, (index) => uniformAt(seed, reveals[index].position));

  const forSlots = (position: number, amount: bigint) => amount * BigInt(commitments[position].slots);
  const forfeit = shareOf(params.deposit, params.forfeitBps);
  const receipts = commitments.map(
    (_, position): Receipt => ({ outcome: "forfeited", paid: forSlots(position, forfeit) }),
  );
  for (const position of auction.dropped) receipts[position] = { outcome: "dropped", paid: 0n };
  reveals.forEach(({ position, bid }, index) => {
    receipts[position] = draw.won[index]
      ? { outcome: "confirmed", paid: forSlots(position, roundPrice(draw.paid[index], bid)) }
      : { outcome: "lost", paid: 0n };
  });

  commitments.forEach(({ sender }, position) => {
    const funds = books.accounts.edit(sender);
    const deposit = forSlots(position, params.deposit);
    funds.locked -= deposit;
    funds.balance += deposit - receipts[position].paid;
    books.burnt += receipts[position].paid;
  });

  // Deposits come back first, so that a transfer can spend what this auction had locked.
  for (const reveal of reveals) {
    const { outcome, paid } = receipts[reveal.position];
    if (outcome === "confirmed" && !transfer(books, commitments[reveal.position].sender, reveal)) {
      receipts[reveal.position] = { outcome: "transfer-failed", paid };
    }
  }

  // What rode on the draw was held back, so that a bad draw never takes from the miner's stake.
  const heldBack = auction.quote.revenueAtRisk ?? 0;
  const earned = { reward: 0n, revenue: roundRevenue(Math.max(0, draw.extraMinerRevenue + heldBack)) };
  return { receipts, extraMinerRevenue: payMiner(books, auction.miner, earned, auction.minerLostPay).revenue };
}

function transfer(books: Books, sender: Address, { recipient, amount }: Transaction): boolean {
  const funds = books.accounts.edit(sender);
  if (funds.balance < amount) return false;
  funds.balance -= amount;
  // Sending nothing must not create an account.
  if (amount > 0n) books.accounts.edit(recipient).balance += amount;
  return true;
}
