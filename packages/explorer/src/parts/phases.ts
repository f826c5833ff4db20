/** The three blocks of an auction, in order. */
export const PHASES = [
  { name: "Pack", meaning: "Bids go in sealed, each with the same deposit. Nobody can read them, not even the miner." },
  { name: "Reveal", meaning: "Bidders open their bids. That fixes each one's chance of winning and its price." },
  { name: "Settle", meaning: "Fresh randomness draws the winners. They pay, and their transfers run." },
] as const;
