import { MAX_SLOTS } from "@softbid/mechanism";
import type { Action, Coalition } from "./deviation.ts";
import { type Patience, searchPatience } from "./patience.ts";
import { cellSearch, type Search, searchCell } from "./search.ts";
import type { Setting } from "./setting.ts";
import { searchSteering } from "./steering.ts";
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

/** The deviations that the paper's table leaves out. */
export function searchesBeyondTable(setting: Setting, traits: Traits, patience: Patience): Search[] {
  const { rule, market, bidders, meanSize } = setting;
  const cell = (coalition: Coalition, action: Action, changes: Partial<Setting> = {}) =>
    cellSearch({ ...setting, ...changes }, coalition, action, traits);
  const large = { userSize: Math.min(Math.ceil(SPLITTER_SIZE * meanSize), market.k, MAX_SLOTS) };
  const sizeCells = [USER, MINER_USER].flatMap((who) => [cell(who, "oversize"), cell(who, "split", large)]);
  const collapsed = { ...setting, bidders: Math.ceil(COLLAPSE * bidders) };
  const campaign = traits.allOrNothing ? CAMPAIGN.long : CAMPAIGN.short;
  return [
    ...(rule.takesSizes ? sizeCells : []),
    cell(BLIND_MINER, "fake"),
    cell(BLIND_MINER, "delete"),
    cell(BLIND_MINER_USER, "misbid"),
    { name: "user-collapse", run: () => searchCell(collapsed, USER, "misbid", observeTraits(collapsed)) },
    { name: "user-patient", run: () => searchPatience(setting, traits, patience) },
    { name: "miners-steer", run: () => searchSteering(setting, { auctions: campaign, idle: false }) },
    { name: "miners-steer-idle", run: () => searchSteering(setting, { auctions: CAMPAIGN.short, idle: true }) },
  ];
}
