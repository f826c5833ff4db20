import { MAX_SLOTS } from "@softbid/mechanism";
import type { Action, Coalition } from "./deviation.ts";
import { searchEveryone, searchSidePayment } from "./off-chain.ts";
import { type Patience, searchPatience } from "./patience.ts";
import { cellSearch, type Search, searchCell } from "./search.ts";
import type { Setting } from "./setting.ts";
import { searchPlanting } from "./standing.ts";
import { type Campaign, searchSteering } from "./steering.ts";
import { observeTraits, type Traits } from "./trials.ts";

const USER: Coalition = { name: "user", miner: false, users: 1 };
const MINER_USER: Coalition = { name: "miner-user", miner: true, users: 1 };
const BLIND_MINER: Coalition = { name: "blind-miner", miner: true, users: 0, blind: true };
const BLIND_MINER_USER: Coalition = { name: "blind-miner-user", miner: true, users: 1, blind: true };
/** The share of the bidders who stay when demand collapses. */
const COLLAPSE = 1 / 4;
/** The user who splits is this many times the mean size. */
const SPLITTER_SIZE = 4;
/** A slow term needs a long campaign, which only rules that are quick to quote can afford. */
const CAMPAIGN = { short: 24, long: 120 };
/** A term that was lifted from nothing goes on paying for as long as it would have taken to climb. */
const AFTERMATH = { usual: 12, lifted: 60 };
/** The large commitment that a miner ignores has this rank. Its sender is public, so the miner may well guess that. */
const LARGE_RIVAL_RANK = 0.95;

/** The deviations that the paper's table leaves out. */
export function searchesBeyondTable(setting: Setting, traits: Traits, patience: Patience): Search[] {
  const { rule, market, bidders, meanSize, whole, queues, distribution } = setting;
  const cell = (coalition: Coalition, action: Action, changes: Partial<Setting> = {}) =>
    cellSearch({ ...setting, ...changes }, coalition, action, traits);
  const large = { userSize: Math.min(Math.ceil(SPLITTER_SIZE * meanSize), market.k, MAX_SLOTS) };
  const sizeCells = [USER, MINER_USER].flatMap((who) => [cell(who, "oversize"), cell(who, "split", large)]);
  const collapsed = {
    ...setting,
    bidders: Math.ceil(COLLAPSE * bidders),
    whole: whole && { ...whole, share: COLLAPSE },
  };
  const half = Math.min(Math.ceil(market.k / 2), MAX_SLOTS);
  const rivals = { userSize: half, firstRival: { bid: distribution(LARGE_RIVAL_RANK), size: half }, maxDeleted: 1 };
  const ignoring = { ...cell(BLIND_MINER_USER, "delete", rivals), name: "blind-miner-user-ignore" };
  const steering = (name: string, changes: Partial<Campaign>) => ({
    name,
    run: () => searchSteering(setting, { auctions: CAMPAIGN.short, aftermath: AFTERMATH.usual, ...changes }),
  });
  const planting = [
    { name: "miner-plant", run: () => searchPlanting(setting, setting.miners) },
    { name: "miners-plant", run: () => searchPlanting(setting, 1) },
  ];
  const campaign = traits.allOrNothing ? CAMPAIGN.long : CAMPAIGN.short;
  return [
    ...(rule.takesSizes ? [...sizeCells, ignoring] : []),
    cell(BLIND_MINER, "fake"),
    cell(BLIND_MINER, "delete"),
    cell(BLIND_MINER_USER, "misbid"),
    { name: "user-collapse", run: () => searchCell(collapsed, USER, "misbid", observeTraits(collapsed)) },
    { name: "user-patient", run: () => searchPatience(setting, traits, patience) },
    steering("miners-steer", { auctions: campaign }),
    steering("miners-steer-idle", { idle: true }),
    steering("miners-lift-idle", { idle: true, lifts: true, aftermath: AFTERMATH.lifted }),
    ...(queues ? planting : []),
    { name: "miner-everyone-misbid", run: () => searchEveryone(setting, traits) },
    { name: "miner-side-payment", run: () => searchSidePayment(setting, traits) },
  ];
}
