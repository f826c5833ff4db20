import { deriveSeed, seededRandomness } from "../../packages/lab/src/random.ts";

/** One stream of choices. Each part of a run has its own, so that a change to one part leaves the others alone. */
export class Random {
  readonly #numberAt: (index: number) => number;
  #used = 0;

  constructor(seed: number, purpose: string, index = 0) {
    this.#numberAt = seededRandomness(deriveSeed(seed, purpose, index));
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.#numberAt(this.#used++);
  }

  /** Both ends included. */
  integer(min: number, max: number): number {
    return Math.floor(this.between(min, max + 1));
  }

  chance(probability: number): boolean {
    return probability > 0 && this.between(0, 1) < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  some<T>(choices: readonly T[], probability = 0.5): T[] {
    return choices.filter(() => this.chance(probability));
  }

  atLeastOne<T>(choices: readonly T[], probability: number): T[] {
    return [...new Set([this.pick(choices), ...this.some(choices, probability)])];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.integer(0, left.length - 1), 1)[0]);
  }
}
