/** Deals that the miner makes with every user at once, outside the auction. */
import { range } from "../statistics.ts";
import { count } from "../words.ts";
import { buildAuction, honest } from "./deviation.ts";
import { describeDeviation, show } from "./example.ts";
import { CONFIRMING_BATCHES, conclude, type Finding, firstBest } from "./finding.ts";
import { outcomesOf, type Trial } from "./judge.ts";
import { highestFirst, pickOthers } from "./others.ts";
import { roundingOf } from "./search.ts";
import type { Others, Setting } from "./setting.ts";
import { averageGround, type Traits } from "./trials.ts";

const MINER = { miner: true, users: 0 };
const SIDE_PAYMENTS = 16;

interface Deal {
  readonly summary: string;
  /** Those of the users who still bid, by their values. */
  entrants(users: Others): Others;
  bidOf(value: number): number;
  /** What the dealers make of each slot that is won, besides the miner's revenue. */
  takeOf(value: number, price: number): number;
  /** Whether the users' entry fees are the dealers' loss. */
  readonly bearsFees?: boolean;
}

function utilityOf(setting: Setting, deal: Deal, trials: readonly Trial[]): number {
  let total = 0;
  for (const trial of trials) {
    const entrants = deal.entrants(trial.others);
    const { bids: values, sizes } = entrants;
    const auction = buildAuction(setting, { ...entrants, bids: values.map(deal.bidOf) }, honest([]));
    for (const { weight, chances, prices, revenue } of outcomesOf(setting.rule, auction, trial)) {
      total += weight * revenue;
      for (let i = 0; i < values.length; i++) {
        const perSlot = chances[i] * deal.takeOf(values[i], prices[i]) - (deal.bearsFees ? setting.entryFee : 0);
        total += weight * (sizes?.[i] ?? 1) * perSlot;
      }
    }
  }
  return total / trials.length;
}

function searchDeals(setting: Setting, traits: Traits, noDeal: Deal, deals: readonly Deal[]): Finding {
  const ground = averageGround(setting, traits);
  const attempts = deals.map((deal) => ({ deal, gain: utilityOf(setting, deal, ground.search([])) }));
  const { deal } = firstBest(attempts, setting.market.tick) ?? attempts[0];
  const batches = range(CONFIRMING_BATCHES).map((batch) => {
    const trials = ground.confirmation(batch)([]);
    const utility = utilityOf(setting, deal, trials);
    return { utility, gain: utility - utilityOf(setting, noDeal, trials) };
  });
  const description = { ...describeDeviation(setting, honest([])), summary: deal.summary };
  return conclude(batches, roundingOf(setting, MINER, 0), description);
}

/** The highest users, as long as their slots fit. */
function highestWithin(users: Others, room: number): Others {
  const ranked = highestFirst(users);
  const sizes = ranked.sizes ?? ranked.bids.map(() => 1);
  let fitting = 0;
  for (let slots = sizes[0]; slots <= room; slots += sizes[fitting]) fitting++;
  return pickOthers(ranked, range(fitting));
}

/** The miner and all the users choose the winners among themselves, and share whatever is then not burnt or wasted. */
export function searchEveryone(setting: Setting, traits: Traits): Finding {
  const { k, maxBid } = setting.market;
  const noDeal: Deal = {
    summary: "",
    entrants: (users) => users,
    bidOf: (value) => value,
    takeOf: (value, price) => value - price,
    bearsFees: true,
  };
  const bids: [string, Deal["bidOf"]][] = [
    ["their values", noDeal.bidOf],
    ["0", () => 0],
    [show(maxBid), () => maxBid],
  ];
  const deals = [k, 2 * k].flatMap((room) =>
    bids.map(([words, bidOf]) => ({
      ...noDeal,
      summary: `let only the highest ${count(room, "slot")} bid, at ${words}, and share the gain`,
      entrants: (users: Others) => highestWithin(users, room),
      bidOf,
    })),
  );
  return searchDeals(setting, traits, noDeal, deals);
}

/**
 * The miner threatens to exclude whoever will not pay it for each slot won, as in Ganesh, Thomas and Weinberg (arXiv
 * 2410.07566). Users believe it, and bid what is left of their values, so nobody is dropped and no fine is paid.
 */
export function searchSidePayment(setting: Setting, traits: Traits): Finding {
  const demanding = (payment: number): Deal => ({
    summary: `demand ${show(payment, 3)} a slot from each winner, on pain of exclusion`,
    entrants: (users) =>
      pickOthers(
        users,
        range(users.bids.length).filter((i) => users.bids[i] >= payment),
      ),
    bidOf: (value) => value - payment,
    takeOf: () => payment,
  });
  const top = setting.distribution(1);
  const payments = range(SIDE_PAYMENTS).flatMap((step) => [
    (top * (step + 1)) / SIDE_PAYMENTS,
    top / SIDE_PAYMENTS / 2 ** ((step + 1) / 2),
  ]);
  return searchDeals(setting, traits, demanding(0), payments.sort((a, b) => a - b).map(demanding));
}
