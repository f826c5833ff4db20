import type { EscrowCheat } from "./cheats/escrow.ts";
import type { Scenario } from "./scenario.ts";
import type { Check } from "./world.ts";

/** One rule taken out of the product as it is bundled, and the check that must then fail. */
export interface Mutation {
  /** A package, then the path under its `src`. */
  readonly file: string;
  readonly find: string;
  readonly replace: string;
  readonly caughtBy: Check;
  /** Which runs could catch it, so that a search need not try the rest. The default is every storm. */
  readonly needs?: (scenario: Scenario) => boolean;
}

const hasCheats = ({ roles }: Scenario, ...names: string[]) =>
  roles.some(({ cheats }) => names.every((name) => cheats.some((cheat) => cheat === name)));
const hasFollower = ({ roles }: Scenario) => roles.some(({ validator }) => validator === undefined);
const siege = (suits: (scenario: Scenario) => boolean) => (scenario: Scenario) =>
  scenario.kind === "siege" && scenario.params.rulesVersion !== 1 && suits(scenario);

const escrowWith = (cheat: EscrowCheat) => (run: Scenario) =>
  run.escrowCheats.includes(cheat) && run.roles.some(({ isHonest }) => !isHonest);
const hasEscrow = ({ balances }: Scenario) => balances.leavers !== undefined;
const votesOn =
  (motion: "validators" | "params", ...cheats: string[]) =>
  (run: Scenario) =>
    run.agenda.motions[0] === motion && (cheats.length === 0 || hasCheats(run, ...cheats));

export const MUTATIONS: Record<string, Mutation> = {
  "locking-rule": {
    file: "node/engines/builtin/tendermint.ts",
    find: "lockAllows && messages.isValid",
    replace: "messages.isValid",
    caughtBy: "one block per height",
    needs: (run) => run.validators === 4 && run.troubles.includes("censorship") && hasCheats(run, "ignoreLock"),
  },
  "saved-votes": {
    file: "node/replica/signer.ts",
    find: "saveSigning(record, saved)",
    replace: "saveSigning({ ...record, votes: [] }, saved)",
    caughtBy: "no honest double signature",
  },
  "saved-lock": {
    file: "node/replica/signer.ts",
    find: "saveSigning(record, saved)",
    replace: "saveSigning({ ...record, locked: undefined, valid: undefined }, saved)",
    caughtBy: "one block per height",
    needs: (run) => run.validators === 4 && run.troubles.includes("power cut") && hasCheats(run, "ignoreLock"),
  },
  "saved-items": {
    file: "node/application/application.ts",
    find: "items: mempool.itemsIn(statement)",
    replace: "items: { commitments: [], reveals: [] }",
    caughtBy: "progress",
  },
  "save-before-send": {
    file: "node/sync/outbox.ts",
    find: "this.whenSaved(() => this.#network.send(peers, message))",
    replace: "this.#network.send(peers, message)",
    caughtBy: "no honest double signature",
  },
  "save-before-announce": {
    file: "node/replica/replica.ts",
    find: "outbox.save((saved) => disk.saveBlock(final, saved))",
    replace: "disk.saveBlock(final, () => {})",
    caughtBy: "durability",
  },
  "witnesses-at-least-f+1": {
    file: "chain/transition/witnessed.ts",
    find: "validators.someHonest",
    replace: "validators.someHonest - 1",
    caughtBy: "progress",
    needs: (run) => run.validators === 4 && hasCheats(run, "lieInStatements"),
  },
  "witnesses-at-most-f+1": {
    file: "chain/transition/witnessed.ts",
    find: "validators.someHonest",
    replace: "validators.someHonest + 1",
    caughtBy: "no unjust forfeit",
    needs: (run) => run.validators === 4 && hasCheats(run, "hideReveals"),
  },
  "witnessed-blame": {
    file: "chain/transition/reveal.ts",
    find: 'params.blame === "literal"',
    replace: "true",
    caughtBy: "no honest slash",
  },
  "reveal-window": {
    file: "node/sync/witness.ts",
    find: "chain.rules.params.revealWindowMs",
    replace: "0",
    caughtBy: "no unjust forfeit",
  },
  "fetch-before-building": {
    file: "node/application/draft.ts",
    find: "return { missing };",
    replace: ";",
    caughtBy: "no honest slash",
  },
  "share-check": {
    file: "node/mempool/mempool.ts",
    find: "!isValidStatement(",
    replace: "false && isValidStatement(",
    caughtBy: "no exception",
    needs: (run) => hasCheats(run, "sendBadShares"),
  },
  "ignoring-stale-messages": {
    file: "node/replica/replica.ts",
    find: "heightsEarly === 0",
    replace: "heightsEarly <= 0",
    caughtBy: "no honest peer dropped",
  },
  repair: {
    file: "node/replica/repair.ts",
    find: "outbox.send([peer], message)",
    replace: "",
    caughtBy: "progress",
  },
  "burning-fees": {
    file: "chain/transition/settle.ts",
    find: "books.burnt += paid",
    replace: "",
    caughtBy: "supply",
  },
  "transfer-once": {
    file: "chain/transition/settle.ts",
    find: "for (const reveal of reveals)",
    replace: "for (const reveal of [...reveals, ...reveals])",
    caughtBy: "transfers",
  },
  "deposit-per-slot": {
    file: "chain/transition/settle.ts",
    find: "params.deposit * BigInt(slots)",
    replace: "params.deposit",
    caughtBy: "slots",
  },
  "fines-only-for-witnessed-reveals": {
    file: "chain/transition/execute.ts",
    find: "fineOmissions(books, revealed,",
    replace:
      "fineOmissions(books, { ...revealed, dropped: [...state.packed.commitments.keys()].slice(body.reveals.length) },",
    caughtBy: "no honest fine",
  },
  "fines-per-slot": {
    file: "chain/transition/execute.ts",
    find: "commitments[position].slots",
    replace: "1",
    caughtBy: "no free omission",
    needs: siege((run) => hasCheats(run, "drop")),
  },
  "fines-for-commitments": {
    file: "chain/transition/execute.ts",
    find: "fine(books, miner, ignored)",
    replace: "0n",
    caughtBy: "no free omission",
    needs: siege((run) => hasCheats(run, "ignore")),
  },
  "winners-leave-the-queue": {
    file: "chain/transition/queue.ts",
    find: "hasPatience && !won[index]",
    replace: "hasPatience",
    caughtBy: "one receipt",
  },
  "end-of-patience": {
    file: "chain/transition/queue.ts",
    find: "height) > 1",
    replace: "height) > 0",
    caughtBy: "one receipt",
    needs: (run) => run.params.maxPatience === 2,
  },
  "receipts-for-the-pushed-out": {
    file: "chain/transition/settle.ts",
    find: "stands.has(index) ?",
    replace: "stands.has(index) || (index < standing.length && standers.length === rules.params.maxPack) ?",
    caughtBy: "one receipt",
    needs: (run) => run.spam.includes("standing flood"),
  },
  "lowest-leave-first": {
    file: "chain/transition/queue.ts",
    find: "patient.length <= params.maxPack) return patient",
    replace: "true) return patient.slice(0, params.maxPack)",
    caughtBy: "queue",
    needs: (run) => run.spam.includes("standing flood"),
  },
  "burning-entry-fees": {
    file: "chain/transition/pack.ts",
    find: "books.burnt += entryFee;",
    replace: "",
    caughtBy: "supply",
  },
  "capped-base-for-reveals": {
    file: "chain/transition/deviation.ts",
    find: "baseOf(params, packSize)",
    replace: "packSize",
    caughtBy: "bounded censorship",
    needs: siege(
      (run) =>
        hasCheats(run, "drop") && run.params.maxPack !== 6 && run.spam[0] === "flood" && run.params.thresholdBase === 4,
    ),
  },
  "capped-base-for-commitments": {
    file: "chain/transition/deviation.ts",
    find: "baseOf(params, witnessed)",
    replace: "witnessed",
    caughtBy: "bounded censorship",
    needs: siege((run) => hasCheats(run, "ignore") && run.spam.includes("flood")),
  },
  "no-excuse-in-padding": {
    file: "chain/transition/deviation.ts",
    find: "Math.max(due - included, owed)",
    replace: "Math.min(Math.max(due - included, owed), params.maxPack - pack.length)",
    caughtBy: "bounded censorship",
    needs: siege(
      (run) => hasCheats(run, "ignore", "pad") && run.spam.join() === "gap" && run.params.thresholdBase === 4,
    ),
  },
  eviction: {
    file: "node/mempool/commitment-pool.ts",
    find: "depth === queue.readyCount &&",
    replace: "false &&",
    caughtBy: "packed in time",
    needs: siege(({ spam }) => spam.includes("gap")),
  },
  "fair-shares": {
    file: "node/mempool/fair-shares.ts",
    find: "let left = room;",
    replace: "let left = room; return runs.map((run) => run.filter(() => left-- > 0)).filter((run) => run.length > 0);",
    caughtBy: "packed in time",
    needs: siege(({ spam }) => spam.includes("flood")),
  },
  "smaller-copies-for-the-miner": {
    file: "node/mempool/commitment-pool.ts",
    find: "depth < (this.#needed.get(sender) ?? 0)",
    replace: "false",
    caughtBy: "honest turns",
    needs: siege(
      ({ spam, balances }) => spam.includes("split sizes") && !!balances.sybils?.some((balance) => balance < 100_000n),
    ),
  },
  "no-growth-once-listed": {
    file: "node/mempool/admission.ts",
    find: "isReserved && next.slots > held.slots",
    replace: "false",
    caughtBy: "progress",
    needs: siege(({ spam }) => spam.includes("replace")),
  },
  "passing-on-raced-gossip": {
    file: "node/mempool/unshared.ts",
    find: 'route === "gossip" && batch.some',
    replace: "false && batch.some",
    caughtBy: "no wallet forfeits",
    needs: siege((run) => run.hasFrontRunner && hasFollower(run)),
  },
  "hurry-for-the-newest-block": {
    file: "node/sync/catch-up.ts",
    find: "? HEAD_TIMEOUT_MS :",
    replace: "? REPLY_TIMEOUT_MS :",
    caughtBy: "no wallet forfeits",
    needs: siege((run) => run.roles[0].cheats.includes("stall") && run.hasFrontRunner && hasFollower(run)),
  },
  "revealing-through-every-node": {
    file: "client/bidding/tracker.ts",
    find: "nodes.map(follow)",
    replace: "nodes.slice(0, 1).map(follow)",
    caughtBy: "no wallet forfeits",
    needs: siege(hasFollower),
  },
  "pieces-at-least-f+1": {
    file: "chain/escrow/envelope.ts",
    find: "Math.floor((validators - 1) / 3) + 1",
    replace: "Math.floor((validators - 1) / 3)",
    caughtBy: "no early opening",
    needs: (run) => hasEscrow(run) && run.validators === 7,
  },
  "opening-only-what-is-packed": {
    file: "node/escrow/envelope-pool.ts",
    find: "transactionId(rules.genesisHash, pack[position]) === id",
    replace: "true",
    caughtBy: "no early opening",
    needs: hasEscrow,
  },
  "piece-check": {
    file: "node/escrow/opener.ts",
    find: "isPieceOf(unopened.envelope, validator, piece)",
    replace: "true",
    caughtBy: "no escrowed bid forfeits",
    needs: escrowWith("false piece"),
  },
  "receipt-check": {
    file: "client/bidding/escrow.ts",
    find: "isReceiptFrom(this.#chain, envelope, member, signature)",
    replace: "true",
    caughtBy: "no escrowed bid forfeits",
    needs: escrowWith("envelope to some"),
  },
  "receipts-of-a-quorum": {
    file: "client/bidding/escrow.ts",
    find: "signers.size >= this.#validators.quorum",
    replace: "signers.size >= this.#validators.someHonest",
    caughtBy: "no escrowed bid forfeits",
    needs: escrowWith("envelope to some"),
  },
  "room-for-small-senders": {
    file: "node/escrow/envelope-pool.ts",
    find: "this.size < capacity / 2",
    replace: "true",
    caughtBy: "room in escrow",
    needs: escrowWith("envelope flood"),
  },
  "median-time": {
    file: "chain/transition/block-time.ts",
    find: "clocks[clocks.length >> 1]",
    replace: "clocks[clocks.length - 1]",
    caughtBy: "block times",
    needs: (run) => hasCheats(run, "lieAboutTime"),
  },
  "rising-time": {
    file: "chain/transition/block-time.ts",
    find: "state.timeMs + 1",
    replace: "0",
    caughtBy: "block times",
  },
  "time-check": {
    file: "chain/validate/check-block.ts",
    find: "ensure(header.timeMs ===",
    replace: "ensure(true || header.timeMs ===",
    caughtBy: "block times",
    needs: (run) => hasCheats(run, "misdate"),
  },
  "accusers-at-least-f+1": {
    file: "chain/transition/offences.ts",
    find: "accusers >= validators.someHonest",
    replace: "accusers >= 1",
    caughtBy: "no honest slash",
    needs: (run) => hasCheats(run, "lieInStatements"),
  },
  "no-vote-after-leaving": {
    file: "chain/types/validators.ts",
    find: "signers.validatorsAt(height).member(validator)",
    replace: "signers.validatorsAt(height).member(validator) ?? signers.validatorsAt(height - 1).member(validator)",
    caughtBy: "one set per height",
    needs: votesOn("validators", "signForOldSet"),
  },
  "handover-at-a-stated-height": {
    file: "chain/transition/key-generation.ts",
    find: "members, now.height + 1)",
    replace: "members, now.height + 2)",
    caughtBy: "one set per height",
    needs: votesOn("validators"),
  },
  "quorum-for-a-motion": {
    file: "chain/transition/govern.ts",
    find: ".length >= quorum",
    replace: ".length >= quorum - 1",
    caughtBy: "changes by vote",
    needs: votesOn("params"),
  },
  "votes-count-changes": {
    file: "chain/validate/acts.ts",
    find: "vote.changes !== changes",
    replace: "false",
    caughtBy: "no replayed act",
    needs: votesOn("params", "replayActs"),
  },
  "replaced-votes-stay-replaced": {
    file: "chain/validate/acts.ts",
    find: "vote.expiry < earliest",
    replace: "vote.expiry <= height",
    caughtBy: "no replayed act",
    needs: votesOn("validators"),
  },
  "act-check": {
    file: "chain/validate/check-body.ts",
    find: "checkActs(chain, body.acts ?? []);",
    replace: "",
    caughtBy: "no replayed act",
    needs: votesOn("params", "proposeOldActs"),
  },
  "acts-name-their-attempt": {
    file: "chain/validate/acts.ts",
    find: "act.attempt !== chain.governance.keyGeneration?.attempt",
    replace: "false",
    caughtBy: "no replayed act",
    needs: (run) => run.params.fromCards === true && hasCheats(run, "replayActs"),
  },
  "time-for-each-step": {
    file: "chain/transition/key-generation.ts",
    find: "now.height >= lapsesAfter.height && now.timeMs >= lapsesAfter.timeMs",
    replace: "now.height >= lapsesAfter.height - 19",
    caughtBy: "fair lapses",
    needs: votesOn("validators"),
  },
  "blaming-the-bad-dealer": {
    file: "node/application/dealing.ts",
    find: "badDealer: bad.validator",
    replace: "badDealer: member.index",
    caughtBy: "fair lapses",
    needs: votesOn("validators", "dealBadShares"),
  },
  "acts-in-blocks": {
    file: "node/mempool/act-pool.ts",
    find: 'type !== "dealing" || ++dealings',
    replace: 'type === "vote" || type === "dealing" && ++dealings',
    caughtBy: "changes in time",
    needs: (run) => run.kind === "storm" && run.hasClockSkew && run.params.fromCards === true,
  },
  "recovered-shares": {
    file: "node/replica/key-maker.ts",
    find: "readBackFrom(handover.from - 1);",
    replace: "",
    caughtBy: "progress",
    needs: (run) => run.troubles.includes("wipe") && run.params.fromCards === true,
  },
  "a-quorum-of-coefficients": {
    file: "node/application/dealing.ts",
    find: "(coefficient) => hashCoefficient(",
    replace: '(coefficient) => coefficient > 0 ? "00" : hashCoefficient(',
    caughtBy: "no early beacon",
    needs: votesOn("validators"),
  },
  "a-fresh-key": {
    file: "node/application/dealing.ts",
    find: "uint32Hex(attempt), ...members.map(({ publicKey }) => publicKey)]",
    replace: "]",
    caughtBy: "no early beacon",
    needs: (run) => run.params.fromCards === true && run.roles.length === run.validators,
  },
  "confirmations-of-all": {
    file: "chain/transition/key-generation.ts",
    find: "if (objections.length > 0)",
    replace:
      "if (running.confirmed.length + objections.length === members.length && objections.length === 1) return handOver(chain, running, members, now.height + 1);\n  if (objections.length > 0)",
    caughtBy: "no early beacon",
    needs: votesOn("validators", "chooseKey"),
  },
  "a-beacon-for-each-height": {
    file: "chain/types/statement.ts",
    find: "hashBeaconInput(genesisHash, uint32Hex(height))",
    replace: "hashBeaconInput(genesisHash, uint32Hex(height >> 1))",
    caughtBy: "no early beacon",
    needs: votesOn("validators"),
  },
  "stake-held-after-leaving": {
    file: "chain/transition/stakes.ts",
    find: "leftAt + MAX_EVIDENCE_AGE_BLOCKS",
    replace: "leftAt",
    caughtBy: "stakes",
    needs: votesOn("validators"),
  },
  "evidence-after-leaving": {
    file: "node/mempool/mempool.ts",
    find: "!this.#evidence.wants(evidence)",
    replace: "!this.#evidence.wants(evidence) || !this.#chain.validators.member(evidence.first.validator)",
    caughtBy: "double-signers pay",
    needs: siege(votesOn("validators", "signAfterLeaving")),
  },
  "standing-under-the-same-parameters": {
    file: "chain/transition/settle.ts",
    find: "timeline.rulesAt(auction.height + 1) === rules",
    replace: "true",
    caughtBy: "queue",
    needs: votesOn("params"),
  },
  "dropping-what-no-longer-fits": {
    file: "node/mempool/commitment-pool.ts",
    find: "&& patience <= rules.params.maxPatience",
    replace: "",
    caughtBy: "no exception",
    needs: (run) => votesOn("params")(run) && run.spam.includes("standing flood"),
  },
};
