import type { Family } from "../rules.ts";

/** The three blocks of an auction, in order. */
export const phasesOf = (family: Family) => [
  {
    name: "Pack",
    meaning: "Bids go in sealed, with the same deposit for each slot. Nobody can read them, not even the miner.",
  },
  { name: "Reveal", meaning: "Bidders open their bids. That fixes each one's chance of winning and its price." },
  {
    name: "Settle",
    meaning:
      family === "soft"
        ? "Fresh randomness draws the winners. They pay, and their transfers run."
        : "Fresh randomness decides any bids still in doubt. The winners pay, and their transfers run.",
  },
];
