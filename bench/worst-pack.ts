/** Climbs towards the pack that takes longest to price. Run `npx tsx bench/worst-pack.ts [tries] [seed]`. */
import { MAX_PACK } from "@softbid/chain";
import { clamp } from "../packages/lab/src/statistics.ts";
import { MAX_SLOTS, priceBids } from "../packages/mechanism/src/index.ts";
import { seededUniform } from "../packages/mechanism/src/testing/bids.ts";
import { type Group, HARD_PACKS, packOf, type Recipe } from "../packages/mechanism/src/testing/packs.ts";
import { signatureChecker } from "./support/secp256k1.ts";

const KEPT = 5;
const [tries = 200, seed = 1] = process.argv.slice(2).map(Number);
const uniform = seededUniform(seed);
const pick = <T>(choices: readonly T[]): T => choices[Math.floor(uniform() * choices.length)];
const scaled = (whole: number, most: number) => clamp(Math.round(whole * Math.exp(2 * uniform() - 1)), 1, most);
const shifted = (bid: number) => clamp(Number((bid + 0.3 * (uniform() - 0.5)).toFixed(3)), 0, 1);

const CHANGES: readonly ((group: Group) => Group)[] = [
  (group) => ({ ...group, count: scaled(group.count, MAX_PACK) }),
  (group) => ({ ...group, bids: [shifted(group.bids[0]), group.bids[1]] }),
  (group) => ({ ...group, bids: [group.bids[0], shifted(group.bids[1])] }),
  (group) => {
    const largest = scaled(group.sizes[1], MAX_SLOTS);
    return { ...group, sizes: [pick([1, largest]), largest] };
  },
];

function changed({ k, m, groups }: Recipe): Recipe {
  const [target, change] = [pick(groups), pick(CHANGES)];
  const next =
    uniform() < 0.2 ? [...groups, change(target)] : groups.map((one) => (one === target ? change(one) : one));
  const share = Math.min(1, MAX_PACK / next.reduce((total, { count }) => total + count, 0));
  return {
    k: uniform() < 0.1 ? Math.max(scaled(k, MAX_PACK), MAX_SLOTS) : k,
    m: uniform() < 0.1 ? scaled(m, 20) : m,
    groups: next.map((group) => ({ ...group, count: Math.floor(group.count * share) })),
  };
}

function cpuMs(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function timed(recipe: Recipe) {
  const { bids, ...parameters } = packOf(recipe);
  return { recipe, ms: cpuMs(() => priceBids(bids, { ...parameters, h: 0.1, c: 1 / 3 })) };
}

const slowestFirst = (a: { ms: number }, b: { ms: number }) => b.ms - a.ms;
// The first calls also compile the code.
for (const recipe of Object.values(HARD_PACKS)) timed(recipe);
let slowest = Object.values(HARD_PACKS).map(timed);
for (let done = 0; done < tries; done++) {
  slowest = [...slowest, timed(changed(pick(slowest).recipe))].sort(slowestFirst).slice(0, KEPT);
}
const checkingMs = cpuMs(signatureChecker(10_000));
console.log("Time to price, over the time to check 10,000 signatures:");
for (const { recipe, ms } of slowest.map((found) => timed(found.recipe)).sort(slowestFirst)) {
  console.log((ms / checkingMs).toFixed(2), JSON.stringify(recipe));
}
