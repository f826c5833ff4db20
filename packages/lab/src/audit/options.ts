import { number, whole } from "@softbid/options/schemas";
import type * as z from "zod";
import { ruleSchema } from "../contestants/choose.ts";
import { MAX_AUCTIONS } from "../demand/limits.ts";
import { auctionsFlag, experimentSchema } from "../demand/options.ts";
import { flag } from "../flag.ts";
import { MAX_THREADS } from "../threads.ts";

const changes = whole(1, 40_000);
const amount = number(0, 1e24);
const { mechanism, rule } = ruleSchema.shape;

export const auditSchema = experimentSchema.extend({
  auctions: auctionsFlag("fresh auctions that confirm a gain that is judged on average (default: 200)"),
  ...ruleSchema.shape,
  mechanism: flag(mechanism, "name", "the built-in rule to audit (default: bayesian)"),
  rule: flag(rule, "module", "audit a rule of your own"),
  entryFee: flag(amount, "x", "burnt per slot of each bid, win or lose, in the bids' unit (default: 0)"),
  forfeit: flag(amount, "x", "the miner's fine per slot dropped, or per commitment ignored (default: the bid cap)"),
  maxFakes: flag(
    changes,
    "n",
    "the most fake bids to add (default: the largest of the bidders, twice the slots, and 30)",
  ),
  maxDeleted: flag(changes, "n", "the most bids to delete (default: just under 5%)"),
  patience: flag(whole(0, MAX_AUCTIONS), "n", "auctions that the patient user can afford to lose (default: 8)"),
  waitCost: flag(amount, "x", "what each of those costs it per slot (default: 0)"),
  queuePatience: flag(
    whole(0, MAX_AUCTIONS),
    "n",
    "everyone's patience, under a rule that reads standing bids (default: 32)",
  ),
  miners: flag(whole(1, 32), "n", "miners who take turns, of whom one plants standing bids (default: 4)"),
  strict: flag(number(0, 1), "gamma", "audit under γ-strict utility too (default: the rule's gamma, if any)"),
  threads: flag(whole(1, MAX_THREADS), "n", "searches to run at once (default: one per core, up to 8)"),
});

export type AuditOptions = z.input<typeof auditSchema>;
