import type { Randomness } from "../fee-rule.ts";

/** The bids that may win or lose. Under `shareSlots` or `ration` they all have the same chance. */
export interface Tie {
  readonly members: readonly number[];
  /** Their total size. */
  readonly slots: number;
  /** The slots left for them. */
  readonly room: number;
}

export function findTie(allocation: Float64Array, sizes?: Uint32Array): Tie {
  const members: number[] = [];
  let slots = 0;
  for (let i = 0; i < allocation.length; i++) {
    if (allocation[i] <= 0 || allocation[i] >= 1) continue;
    members.push(i);
    slots += sizes ? sizes[i] : 1;
  }
  return { members, slots, room: slots > 0 ? Math.round(slots * allocation[members[0]]) : 0 };
}

/** Bids of one slot fill the room exactly. Larger ones do so only on average. */
export const fitsExactly = ({ members, slots }: Tie): boolean => slots === members.length;

/** Picks a uniformly random set of entrants. Ask once for each entrant, with a uniform number of its own. */
export function lottery(places: number, entrants: number): (uniform: number) => boolean {
  let placesLeft = places;
  let entrantsLeft = entrants;
  return (uniform) => {
    const picked = uniform < placesLeft / entrantsLeft--;
    if (picked) placesLeft--;
    return picked;
  };
}

/** A bid has one random number. Its later digits serve for a second choice, independent of the first. */
export function laterDigits(uniform: number): number {
  return (uniform * 65536) % 1;
}

/**
 * Lays the tied bids round a circle, each as long as its size, and picks those whose midpoint falls in a random arc as
 * long as the room. Ask once for each, in order. The slots picked miss the room by less than the largest size.
 */
function circle({ slots, room }: Tie, uniform: number): (size: number) => boolean {
  // Midpoints lie on half slots, so whole numbers of half slots decide this without rounding.
  const length = 2 * slots;
  let position = Math.floor(uniform * length);
  return (size) => {
    const midpoint = (position + size) % length;
    position += 2 * size;
    return midpoint < 2 * room;
  };
}

/** The winners under `shareSlots` or `ration`. */
export function breakTies(allocation: Float64Array, randomness: Randomness, sizes?: Uint32Array): Uint8Array {
  const won = new Uint8Array(allocation.length);
  for (let i = 0; i < allocation.length; i++) if (allocation[i] === 1) won[i] = 1;
  const tie = findTie(allocation, sizes);
  if (!sizes || fitsExactly(tie)) {
    const isPicked = lottery(tie.room, tie.slots);
    for (const i of tie.members) won[i] = Number(isPicked(randomness(i)));
  } else {
    const isCovered = circle(tie, randomness(tie.members[0]));
    for (const i of tie.members) won[i] = Number(isCovered(sizes[i]));
  }
  return won;
}
