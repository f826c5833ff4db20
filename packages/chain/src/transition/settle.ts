import { type Address, domainHasher, type Hex, uint32Hex } from "@softbid/crypto";
import type { Randomness } from "@softbid/mechanism";
import type { Commitment, Transaction } from "../types/bid.ts";
import type { Receipt, SettleResult } from "../types/result.ts";
import type { StandingBid } from "../types/standing-bid.ts";
import type { PricedAuction, RevealedAuction } from "../types/state.ts";
import { type Books, forfeitOf, payMiner } from "./books.ts";
import { standingBidAt, whoStands } from "./queue.ts";
import { roundPrice, roundRevenue } from "./rounding.ts";
import type { Timeline } from "./timeline.ts";

const hashSeed = domainHasher("seed");
const hashDraw = domainHasher("draw");
const TWO_TO_THE_52 = 0x10_0000_0000_0000;

const LOST: Receipt = { outcome: "lost", paid: 0n };
const STANDING: Receipt = { outcome: "standing", paid: 0n };

/** Strictly between 0 and 1, and tied to where each bid was packed, so that dropping one does not reshuffle the rest. */
function randomnessOf({ standing, reveals }: PricedAuction, beacon: Hex): Randomness {
  const seed = hashSeed(beacon);
  return (index) => {
    const place =
      index < standing.length
        ? uint32Hex(standing[index].auction) + uint32Hex(standing[index].position)
        : uint32Hex(reveals[index - standing.length].position);
    return (Number.parseInt(hashDraw(seed, place).slice(0, 13), 16) + 0.5) / TWO_TO_THE_52;
  };
}

export interface Settled {
  readonly result: SettleResult;
  /** Those who go on to the next auction. */
  readonly queue: readonly StandingBid[];
}

/** An auction finishes under the parameters of its pack, and its losers stand only if the next has the same. */
export function settle(books: Books, timeline: Timeline, auction: RevealedAuction, beacon: Hex): Settled {
  const rules = timeline.rulesAt(auction.height);
  const { standing, commitments, reveals } = auction;
  const draw = rules.feeRule.draw(auction.input, auction.quote, randomnessOf(auction, beacon));
  const standers = timeline.rulesAt(auction.height + 1) === rules ? whoStands(rules, auction, draw.won) : [];
  const stands = new Set(standers);
  const receiptAt = (index: number, bid: bigint, slots: number): Receipt => {
    if (!draw.won[index]) return stands.has(index) ? STANDING : LOST;
    return { outcome: "confirmed", paid: roundPrice(draw.paid[index], bid) * BigInt(slots) };
  };

  const older = standing.map(({ bid, slots }, index) => receiptAt(index, bid, slots));
  const forfeit = forfeitOf(rules.params);
  const receipts = commitments.map(({ slots }): Receipt => ({ outcome: "forfeited", paid: forfeit * BigInt(slots) }));
  for (const position of auction.dropped) receipts[position] = { outcome: "dropped", paid: 0n };
  for (const [index, { position, bid }] of reveals.entries()) {
    receipts[position] = receiptAt(standing.length + index, bid, commitments[position].slots);
  }

  // Deposits come back first, so that a transfer can spend what this auction had locked.
  returnDeposits(books, standing, older);
  returnDeposits(books, commitments, receipts);
  for (const [index, bid] of standing.entries()) older[index] = afterTransfer(books, bid.sender, bid, older[index]);
  for (const reveal of reveals) {
    const { position } = reveal;
    receipts[position] = afterTransfer(books, commitments[position].sender, reveal, receipts[position]);
  }

  // What rode on the draw was held back, so that a bad draw never takes from the miner's stake.
  const heldBack = auction.quote.revenueAtRisk ?? 0;
  const earned = { reward: 0n, revenue: roundRevenue(Math.max(0, draw.extraMinerRevenue + heldBack)) };
  const { revenue } = payMiner(books, auction.miner, earned, auction.minerLostPay);
  const ended = standing
    .map(({ auction, position }, index) => ({
      auction,
      position,
      outcome: older[index].outcome,
      paid: older[index].paid,
    }))
    .filter(({ outcome }) => outcome !== "standing");
  return {
    result: { receipts, standing: ended, extraMinerRevenue: revenue },
    queue: standers.map((index) => standingBidAt(rules, auction, index)),
  };
}

function returnDeposits(
  books: Books,
  bids: readonly Pick<Commitment, "sender" | "slots">[],
  receipts: readonly Receipt[],
): void {
  bids.forEach(({ sender, slots }, index) => {
    const { outcome, paid } = receipts[index];
    if (outcome === "standing") return;
    const funds = books.accounts.edit(sender);
    const deposit = books.rules.params.deposit * BigInt(slots);
    funds.locked -= deposit;
    funds.balance += deposit - paid;
    books.burnt += paid;
  });
}

/** Runs a winner's transfer. */
function afterTransfer(books: Books, sender: Address, { recipient, amount }: Transaction, receipt: Receipt): Receipt {
  if (receipt.outcome !== "confirmed") return receipt;
  const funds = books.accounts.edit(sender);
  if (funds.balance < amount) return { outcome: "transfer-failed", paid: receipt.paid };
  funds.balance -= amount;
  // Sending nothing must not create an account.
  if (amount > 0n) books.accounts.edit(recipient).balance += amount;
  return receipt;
}
