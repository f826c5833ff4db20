import { BY_TIP, baseFeeRule, ELASTICITY, slotsUsed } from "./base-fee.ts";
import { toTick } from "./define.ts";

const STEP = { first: 0.125, increase: 0.025, decay: 0.95, min: 0.025, max: 1 };
/** With the block at hand, these terms make a window of eight. `used1` is the newest. */
const EARLIER = ["used1", "used2", "used3", "used4", "used5", "used6", "used7"];

function nextStep(step: number, meanFullness: number): number {
  const isOffTarget = meanFullness >= 0.75 || meanFullness < 0.25;
  return isOffTarget ? Math.min(step + STEP.increase, STEP.max) : Math.max(step * STEP.decay, STEP.min);
}

/** Reijsbergen and others' base fee, whose step grows by addition while blocks miss their target, and then decays. */
export const aimd = baseFeeRule({
  name: "aimd",
  about: {
    since: 2,
    winning: `${BY_TIP} The base fee moves faster while blocks keep missing their target, and slower once they meet it.`,
    terms: {
      step: { label: "Base fee's largest move", kind: "share" },
      ...Object.fromEntries(EARLIER.map((name) => [name, { label: "Slots sold, newest first", kind: "slots" }])),
    },
  },
  start({ baseFee }, market) {
    const onTarget = Object.fromEntries(EARLIER.map((name) => [name, market.k]));
    return { baseFee: toTick(baseFee, market), step: STEP.first, ...onTarget };
  },
  nextTerms(latest, auction) {
    const room = ELASTICITY * auction.k;
    const window = [slotsUsed(auction, auction.terms.baseFee), ...EARLIER.map((name) => latest[name])];
    const step = nextStep(latest.step, window.reduce((total, used) => total + used) / (window.length * room));
    const moved = toTick(latest.baseFee * (1 + step * ((2 * window[0]) / room - 1)), auction);
    // A fee of zero would stay there for good.
    const baseFee = Math.max(moved, auction.tick);
    return { baseFee, step, ...Object.fromEntries(EARLIER.map((name, age) => [name, window[age]])) };
  },
});
