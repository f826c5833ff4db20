import type { Market, Terms } from "../fee-rule.ts";
import { ln } from "../portable-math.ts";
import { BY_TIP, baseFeeRule, slotsUsed } from "./base-fee.ts";
import { toTick } from "./define.ts";

/** Cancun's fraction over its target of three blobs, which later forks changed. With it a full block raises the fee by an eighth. */
const FRACTION_PER_SLOT = 3_338_477 / 393_216;

/** minimum·exp(excess/fraction), by the EIP's Taylor series in whole numbers. */
export function blobFee(minimum: bigint, excess: bigint, fraction: bigint): bigint {
  let total = 0n;
  let term = minimum * fraction;
  for (let order = 1n; term > 0n; order++) {
    total += term;
    term = (term * excess) / (fraction * order);
  }
  return total / fraction;
}

function termsAt(excess: number, { minimum, fraction }: Terms, { tick }: Market): Terms {
  const ticks = blobFee(BigInt(Math.round(minimum / tick)), BigInt(excess), BigInt(fraction));
  return { baseFee: Number(ticks) * tick, excess, minimum, fraction };
}

/** The base fee is exponential in the slots sold beyond the target so far, whatever the order of the blocks. */
export const eip4844 = baseFeeRule({
  name: "eip4844",
  about: {
    since: 2,
    winning: `${BY_TIP} The base fee grows exponentially with all the slots sold beyond the target so far, with the constants of Ethereum's Cancun fork.`,
    terms: {
      excess: { label: "Slots sold beyond the target" },
      minimum: { label: "Lowest base fee", kind: "amount" },
      fraction: { label: "Slots that multiply it by e" },
    },
  },
  options: ({ k, maxBid, tick }) => ({
    minimum: { fallback: tick, min: tick, max: maxBid },
    // At k a full block multiplies the fee by e, which keeps the series short.
    fraction: { fallback: Math.round(FRACTION_PER_SLOT * k), min: k, max: 1e12, whole: true },
  }),
  start(chosen, market) {
    const minimum = toTick(chosen.minimum, market);
    const excess = Math.round(chosen.fraction * ln(Math.max(chosen.baseFee / minimum, 1)));
    return termsAt(excess, { ...chosen, minimum }, market);
  },
  nextTerms(latest, auction) {
    const excess = Math.max(latest.excess + slotsUsed(auction, auction.terms.baseFee) - auction.k, 0);
    return termsAt(excess, latest, auction);
  },
});
