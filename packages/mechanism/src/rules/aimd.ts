import type { Auction, Terms } from "../fee-rule.ts";
import { BY_TIP, baseFeeRule, ELASTICITY, slotsUsed } from "./base-fee.ts";
import { toTick } from "./define.ts";

const STEP = { first: 0.125, increase: 0.025, decay: 0.95, min: 0.025, max: 1 };
/** The slots that the last blocks sold. `used1` is the newest. */
const HISTORY = ["used1", "used2", "used3", "used4", "used5", "used6", "used7", "used8"];

const historyOf = (terms: Terms) => HISTORY.filter((name) => name in terms).map((name) => terms[name]);
const asTerms = (history: readonly number[]) => Object.fromEntries(history.map((used, age) => [HISTORY[age], used]));

/** The step moves by how full the window's blocks were, and then the fee by how full this one was. */
function moved({ baseFee, step: last }: Terms, auction: Auction, used: number, window: readonly number[]): Terms {
  const room = ELASTICITY * auction.k;
  const fullness = window.reduce((total, slots) => total + slots, 0) / (window.length * room);
  const isOffTarget = window.length > 0 && (fullness >= 0.75 || fullness < 0.25);
  const step = isOffTarget ? Math.min(last + STEP.increase, STEP.max) : Math.max(last * STEP.decay, STEP.min);
  // A fee of zero would stay there for good.
  return { baseFee: Math.max(toTick(baseFee * (1 + step * ((2 * used) / room - 1)), auction), auction.tick), step };
}

/**
 * Reijsbergen and others' base fee, whose step grows by addition while blocks miss their target, and then decays. As in
 * their code, the window is the last eight blocks before this one, or as many as there have been.
 */
export const aimd = baseFeeRule({
  name: "aimd",
  about: {
    since: 2,
    winning: `${BY_TIP} The base fee moves faster while blocks keep missing their target, and slower once they meet it.`,
    terms: {
      step: { label: "Base fee's largest move", kind: "share" },
      ...Object.fromEntries(HISTORY.map((name) => [name, { label: "Slots sold, newest first", kind: "slots" }])),
    },
  },
  start: ({ baseFee }, market) => ({ baseFee: toTick(baseFee, market), step: STEP.first }),
  nextTerms(latest, auction) {
    const used = slotsUsed(auction, auction.terms.baseFee);
    const earlier = historyOf(latest);
    return { ...moved(latest, auction, used, earlier), ...asTerms([used, ...earlier].slice(0, HISTORY.length)) };
  },
  // There the window is this block and the seven before it, and blocks before the first count as on target.
  formerly: {
    upTo: 2,
    initialTerms: (market, options): Terms => ({
      ...aimd.initialTerms(market, options),
      ...asTerms(Array(7).fill(market.k)),
    }),
    nextTerms(latest, auction) {
      const window = [slotsUsed(auction, auction.terms.baseFee), ...historyOf(latest)];
      return { ...moved(latest, auction, window[0], window), ...asTerms(window.slice(0, -1)) };
    },
  },
});
