/** What is allowed, but will not do what its user hopes. */
import { type Genesis, patienceWarning } from "@softbid/chain";
import { percent } from "@softbid/lab/words";
import { endingEntryFee, ruleNamed, unpaidFor } from "@softbid/mechanism";
import type { Wording } from "@softbid/options";
import { isSeededWith } from "./folder/seed.ts";
import type { CheckedOptions } from "./options.ts";

function builtInRuleOf({ rulesVersion, params }: Genesis) {
  if (params.ruleHash !== undefined) return undefined;
  const rule = ruleNamed(params.mechanism, rulesVersion);
  const market = { k: params.blockSize, maxBid: Number(params.maxBid), tick: 1 };
  return { rule, market, terms: rule.initialTerms(market, params.ruleOptions) };
}

/** Why bids of this patience would pay the miner nothing, if they would. */
export function unpaidWith(genesis: Genesis, patience: number) {
  const builtIn = builtInRuleOf(genesis);
  return builtIn && unpaidFor(builtIn.rule, builtIn.terms, patience);
}

function* chainWarnings(genesis: Genesis): Generator<Wording> {
  const unsuited = patienceWarning(genesis.params);
  if (unsuited) yield () => unsuited;
  const unpaid = unpaidWith(genesis, genesis.params.maxPatience);
  if (unpaid) yield (name) => `${unpaid.cause} Give the chain a ${name("maxPatience")} of ${unpaid.least} or more.`;
}

/** For a chain that strangers may reach. */
export function* initWarnings(genesis: Genesis): Generator<Wording> {
  yield* chainWarnings(genesis);
  const builtIn = builtInRuleOf(genesis);
  if (builtIn?.rule.about.family !== "soft" || genesis.params.entryFee > 0n) return;
  const { rule, market, terms } = builtIn;
  const fee = endingEntryFee(rule, market, terms);
  if (fee === 0) return;
  yield (name) =>
    `with no entry fee, a flood of zero bids wins slots under ${rule.name} for nothing, at the miner's cost. ` +
    `${name("entryFee")} ${fee} (${percent(fee / market.maxBid)} of the bid cap) ends that gain if four uniform bids ` +
    "come for each slot. For your own demand, ask softbid audit.";
}

interface Run {
  readonly folders: number;
  readonly hasBidders: boolean;
}

export function* devnetWarnings(genesis: Genesis, options: CheckedOptions, run: Run): Generator<Wording> {
  const { dir, seed, patience } = options;
  yield* chainWarnings(genesis);
  const unpaid = run.hasBidders && unpaidWith(genesis, patience);
  if (unpaid && unpaid.least <= genesis.params.maxPatience) {
    yield (name) => `${unpaid.cause} Give the simulated bidders a ${name("patience")} of ${unpaid.least} or more.`;
  }
  if (seed !== undefined && !isSeededWith(genesis, seed)) {
    yield () =>
      `${dir} was not made with this seed, so it fixes the simulated bids but not the draws. Start a new chain.`;
  }
  const { length } = genesis.validators;
  if (run.folders < length) {
    yield () => `${dir} has folders for ${run.folders} of its ${length} validators. Run the others yourself.`;
  }
}
