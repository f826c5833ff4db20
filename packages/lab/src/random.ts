import type { Randomness } from "@softbid/mechanism";

const WORD = 2 ** 32;

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** An unrelated seed for each purpose and index, so that no part of a run shifts another's numbers. */
export function deriveSeed(seed: number, purpose: string, index = 0): number {
  const absorb = (state: number, word: number) => scramble(state + 0x9e3779b9 + scramble(word));
  let state = absorb(absorb(0, seed % WORD), Math.floor(seed / WORD));
  for (let letter = 0; letter < purpose.length; letter++) state = absorb(state, purpose.charCodeAt(letter));
  return absorb(state, index);
}

/** Uniform numbers that can be read in any order, as a draw needs. For simulation only: they are predictable. */
export function seededRandomness(seed: number): Randomness {
  return (index) => {
    const high = scramble(seed + scramble(index + 0x9e3779b9));
    const low = scramble(high ^ seed) >>> 12;
    return (high + (low + 0.5) / 2 ** 20) / WORD;
  };
}

/**
 * Ranks in (0, 1) for several auctions, by Latin hypercube. Within an auction they are independent and uniform. Across
 * the auctions each bidder covers the whole range evenly, which cancels most of the noise in an average.
 */
export function stratifiedRanks(seed: number, auctions: number, bidders: number): Float64Array[] {
  const randomness = seededRandomness(seed);
  const ranks = Array.from({ length: auctions }, () => new Float64Array(bidders));
  let used = 0;
  for (let bidder = 0; bidder < bidders; bidder++) {
    for (let stratum = 0; stratum < auctions; stratum++) {
      const place = Math.floor(randomness(used++) * (stratum + 1));
      ranks[stratum][bidder] = ranks[place][bidder];
      ranks[place][bidder] = (stratum + randomness(used++)) / auctions;
    }
  }
  return ranks;
}

/** Counts exponential gaps up to the mean, which is exact at any size and costs no more than making the users. */
export function poisson(mean: number, randomness: Randomness): number {
  let count = 0;
  const gap = () => -Math.log(randomness(count));
  for (let time = gap(); time < mean; time += gap()) count++;
  return count;
}
