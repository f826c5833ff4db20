import { exp, ln } from "../../portable-math.ts";
import { softPriceOfTopBids } from "../../pricing/soft-prices.ts";

/** The range in which a tracked c stays, and over which the default L was searched for unsafe bids. */
export const LOWEST_C = 0.01;
export const HIGHEST_C = 0.5;

export const trackableC = (c: number): number => Math.min(Math.max(c, LOWEST_C), HIGHEST_C);

export interface Setting {
  readonly k: number;
  readonly lambda: number;
  readonly m: number;
  readonly c: number;
}

/** How a rule chooses what its options leave open. */
export interface Calibration {
  readonly lambda: number;
  /** λ must be above this. */
  readonly lambdaBound: number;
  sharpness(lambda: number): number;
  revenueLevel(setting: Setting): number;
}

export const FEWEST_BIDS = 30;

/** The fewest slots that the bids must ask for before the miner earns anything. */
export function floorOf(k: number, lambda: number): number {
  // λ = n/k can round up, and must still give n.
  return Math.max(Math.ceil(lambda * k * (1 - 4 * Number.EPSILON)), FEWEST_BIDS);
}

/** Every auction asks for the same price, so the last answer is kept. */
let lastTopPrice = { n: 0, k: 0, m: 0, price: 0 };

/** p₁: the price at h = 0 when the fewest bids that pay the miner are all maximal. */
export function topPrice({ k, lambda, m }: Omit<Setting, "c">): number {
  const n = floorOf(k, lambda);
  if (lastTopPrice.n !== n || lastTopPrice.k !== k || lastTopPrice.m !== m) {
    lastTopPrice = { n, k, m, price: softPriceOfTopBids(n, k, m) };
  }
  return lastTopPrice.price;
}

/** 95% of the L at which a floor's worth of maximal bids would pay nothing in total. */
export const searchedCalibration: Calibration = {
  lambda: 2,
  lambdaBound: 1,
  sharpness: () => 4,
  revenueLevel: (setting) => (0.95 * 2 * topPrice(setting)) / (1 - Math.min(setting.c, HIGHEST_C)),
};

export const defaultFloor = (k: number): number => floorOf(k, searchedCalibration.lambda);

const crowding = (lambda: number): number => ln(lambda / (lambda - 1));
const provenSharpness = (lambda: number): number => Math.min(-ln(crowding(lambda)) / 2, 1);

/** Theorem 4 of the paper. */
export const provenCalibration: Calibration = {
  lambda: 4,
  lambdaBound: Math.E / (Math.E - 1),
  sharpness: provenSharpness,
  revenueLevel({ k, lambda }) {
    const m = provenSharpness(lambda);
    const slack = Math.max(1 - Math.sqrt(crowding(lambda)), 1 - Math.E * crowding(lambda));
    const g = (m * slack) / exp(m - 1 + Math.E / (0.9 * lambda - 1));
    const floor = floorOf(k, lambda);
    return (2 * g * (floor - 1)) / (Math.E * floor);
  },
};

export const unpaidCalibration: Calibration = { ...searchedCalibration, revenueLevel: () => 0 };
