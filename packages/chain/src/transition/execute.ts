import type { Terms } from "@softbid/mechanism";
import type { Body } from "../types/block.ts";
import { isRecent } from "../types/evidence.ts";
import type { Header } from "../types/header.ts";
import { type Fines, hasSlash, NO_FINES } from "../types/result.ts";
import type { ChainState, Ledger, RevealedAuction } from "../types/state.ts";
import { resultRootOf, stateRootOf } from "../versions/roots.ts";
import type { Rules } from "../versions/rules.ts";
import { blockTimeOf } from "./block-time.ts";
import { type Books, fine, openBooks, slash } from "./books.ts";
import type { Chain, Execution } from "./chain.ts";
import { govern } from "./govern.ts";
import { applyGrant } from "./grant.ts";
import { offencesIn } from "./offences.ts";
import { applyPack } from "./pack.ts";
import { priceAuction } from "./price.ts";
import { applyReveals } from "./reveal.ts";
import { settle } from "./settle.ts";
import { moveStakes } from "./stakes.ts";
import type { Timeline } from "./timeline.ts";
import { witnessedIn } from "./witnessed.ts";

/** Moves three auctions on by one step each, punishes double-signers, and takes the validators' acts. It changes nothing but what it returns. */
export function execute(chain: Chain, body: Body, { miner, beacon }: Pick<Header, "miner" | "beacon">): Execution {
  const { rules, state, timeline } = chain;
  const height = state.height + 1;
  const { terms } = state.ledger;
  const books = openBooks(chain);
  const witnessed = witnessedIn(chain, body.statements);

  const judged = applyPack(books, body.pack, miner, witnessed);
  const censored = hasSlash(books.slashes, "ignored-commitments");
  const packed = { height, commitments: body.pack, terms, censored };
  const settledFirst = rules.version.takesPatience ? settle(books, timeline, state.revealed, beacon) : undefined;
  const pricedUnder = timeline.rulesAt(state.height);
  const priced = priceAuction(pricedUnder, state.packed, body.reveals, settledFirst?.queue);
  const { revealed, result: reveal, reward } = applyReveals(books, pricedUnder, priced, miner, witnessed);
  const settled = settledFirst ?? settle(books, timeline, state.revealed, beacon);
  const offences = offencesIn(chain, body);
  for (const { validator } of offences) slash(books, validator, "double-sign", 1);
  const fines = fineOmissions(books, revealed, judged.ignored);
  for (const grant of body.statements.flatMap(({ grants }) => grants)) applyGrant(books, grant);
  const governance = govern(chain, body.acts ?? [], { height, timeMs: blockTimeOf(chain, body.statements, 0) });
  const next = timeline.after(governance);
  if (rules.version.takesChanges) moveStakes(books, next.roster, governance, height);

  const ledger: Ledger = {
    terms: termsAfter(next, state, revealed),
    validators: books.validators,
    rewards: books.rewards,
    burnt: books.burnt,
    punished: [...state.ledger.punished, ...offences].filter((offence) => isRecent(offence, height + 1)),
    queue: settled.queue,
    governance,
  };
  const changes = books.accounts.finish();
  const result = { pack: { terms, ...judged }, reveal, settle: settled.result, reward, slashes: books.slashes, fines };
  return {
    next: { ledger, packed, revealed },
    changes,
    result,
    resultRoot: resultRootOf(rules.version, result),
    stateRoot: stateRootOf(rules.version, ledger, changes.tree.root),
    nextSetHash: rules.version.takesChanges ? next.validatorsAt(height + 1).hash : undefined,
  };
}

/** After the slashes, so that no fine can make one smaller. Only witnesses can show that an omission is the miner's. */
function fineOmissions(books: Books, { miner, commitments, dropped }: RevealedAuction, ignored: number): Fines {
  const { version, params } = books.rules;
  if (!version.finesOmissions || params.blame === "literal") return NO_FINES;
  const droppedSlots = dropped.reduce((total, position) => total + commitments[position].slots, 0);
  return { ignored: fine(books, miner, ignored), dropped: fine(books, miner, droppedSlots) };
}

/**
 * A new rule starts from its own terms, and learns nothing from the old one's last auction. An auction that a slashed miner
 * cut down says nothing of demand, and nor does the empty one before the first.
 */
function termsAfter(timeline: Timeline, { height, ledger }: ChainState, auction: RevealedAuction): Terms {
  const [priced, packed, next] = [height, height + 1, height + 2].map((each) => timeline.rulesAt(each));
  const { version, feeRule, market, params } = next;
  if (!pricesAlike(packed, next)) return feeRule.initialTerms(market, params.ruleOptions);
  if (!pricesAlike(priced, packed)) return ledger.terms;
  if (version.shieldsTerms && (height === 0 || auction.censored || auction.minerLostPay)) return ledger.terms;
  return feeRule.nextTerms(ledger.terms, auction.input, auction.quote);
}

function pricesAlike({ params: a }: Rules, { params: b }: Rules): boolean {
  const options = Object.keys({ ...a.ruleOptions, ...b.ruleOptions });
  const hasSameOptions = options.every((name) => a.ruleOptions[name] === b.ruleOptions[name]);
  return a.mechanism === b.mechanism && a.blockSize === b.blockSize && hasSameOptions;
}
