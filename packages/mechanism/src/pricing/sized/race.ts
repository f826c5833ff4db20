import { exp, expm1, log1p } from "../../portable-math.ts";
import type { SoftPrices } from "../race.ts";
import { GAUSS } from "./gauss.ts";
import { type Clocks, condense, type SizeRun, spread } from "./levels.ts";
import { Moment } from "./moment.ts";
import { OpenRoom } from "./open-room.ts";
import { lastOpenTime, type Stretch, stretchesFrom } from "./schedule.ts";

/** Less room than this is rounding noise, which would swamp a bid whose whole allocation is near exp(−20). */
const NOISE = 2e-11;

/** Both are smooth in the rate, and keep their precision however small the integrals are. */
interface Integrals {
  readonly allocationPerRate: Float64Array;
  /** m times the surplus, over the extra rate. */
  readonly surplusPerExtra: Float64Array;
}

const noIntegrals = ({ extraRates: { length } }: Clocks): Integrals => ({
  allocationPerRate: new Float64Array(length),
  surplusPerExtra: new Float64Array(length),
});

/** The race among bids of several slots, which together ask for more than k. */
export function runSizedRace(bids: Float64Array, sizes: Uint32Array, k: number, m: number): SoftPrices {
  const order = Array.from(bids.keys()).sort((a, b) => sizes[a] - sizes[b] || bids[a] - bids[b]);
  const clocks = clocksOf(order, bids, sizes, m);
  const start = lastOpenTime(clocks, k);
  const totals = noIntegrals(clocks);
  if (start > 0) addSurplusBefore(start, clocks, m, totals);
  const openRoom = new OpenRoom(k);
  for (const stretch of stretchesFrom(start, clocks)) if (!addStretch(stretch, clocks, openRoom, totals)) break;

  const allocation = new Float64Array(bids.length);
  const price = new Float64Array(bids.length);
  for (const [rank, i] of order.entries()) {
    const extra = clocks.extraRates[rank];
    const chance = (1 + extra) * totals.allocationPerRate[rank] - expm1(-(1 + extra) * start);
    const surplusTimesM = extra * totals.surplusPerExtra[rank];
    allocation[i] = Math.min(1, chance);
    price[i] = m === 0 ? 0 : Math.max(0, bids[i] - surplusTimesM / (m * chance));
  }
  return { allocation, price };
}

function clocksOf(order: readonly number[], bids: Float64Array, sizes: Uint32Array, m: number): Clocks {
  const extraRates = new Float64Array(order.length);
  const runs: SizeRun[] = [];
  for (let rank = 0, start = 0; rank < order.length; rank++) {
    extraRates[rank] = expm1(m * bids[order[rank]]);
    const size = sizes[order[rank]];
    if (rank + 1 < order.length && sizes[order[rank + 1]] === size) continue;
    runs.push({ size, start, end: rank + 1 });
    start = rank + 1;
  }
  return { extraRates, shares: new Float64Array(order.length).fill(1), runs };
}

/** Says whether any bid still finds room at the end of it. */
function addStretch(stretch: Stretch, clocks: Clocks, openRoom: OpenRoom, totals: Integrals): boolean {
  const levels = condense(clocks, stretch[stretch.length - 1].time);
  const moment = new Moment(levels);
  const room = new Float64Array(levels.extraRates.length);
  const sums = noIntegrals(levels);
  const isOpen = stretch.every(({ time, weight }) => {
    openRoom.measure(moment.moveTo(time), room);
    return addMoment(moment, room, weight, sums);
  });
  spread(clocks, levels, sums.allocationPerRate, totals.allocationPerRate);
  spread(clocks, levels, sums.surplusPerExtra, totals.surplusPerExtra);
  return isOpen;
}

function addMoment({ time, silent, lead }: Moment, room: Float64Array, weight: number, sums: Integrals): boolean {
  const { allocationPerRate, surplusPerExtra } = sums;
  let isOpen = false;
  for (let i = 0; i < room.length; i++) {
    if (room[i] <= NOISE) continue;
    isOpen = true;
    allocationPerRate[i] += weight * room[i] * time * silent[i];
    surplusPerExtra[i] += weight * room[i] * lead[i];
  }
  return isOpen;
}

/** Until `time` every bid fits, so its surplus is the chance of having rung, integrated over lower bids. */
function addSurplusBefore(time: number, clocks: Clocks, m: number, totals: Integrals): void {
  const between = (from: number, to: number) =>
    GAUSS.reduce((sum, { point, weight }) => sum - weight * expm1(-time * exp(from + point * (to - from))), 0) *
    (to - from);
  const upToWhole = [0];
  for (let whole = 1; whole <= m; whole++) upToWhole.push(upToWhole[whole - 1] + between(whole - 1, whole));

  const levels = condense(clocks, time);
  const values = levels.extraRates.map((extra) => {
    const logRate = log1p(extra);
    const whole = Math.min(Math.floor(logRate), upToWhole.length - 1);
    return extra > 0 ? (upToWhole[whole] + between(whole, logRate)) / extra : 0;
  });
  spread(clocks, levels, values, totals.surplusPerExtra);
}
