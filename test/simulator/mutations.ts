import type { Check } from "./world.ts";

/** One rule taken out of the product as it is bundled, and the check that must then fail. */
export interface Mutation {
  /** A package, then the path under its `src`. */
  readonly file: string;
  readonly find: string;
  readonly replace: string;
  readonly caughtBy: Check;
}

export const MUTATIONS: Record<string, Mutation> = {
  "locking-rule": {
    file: "node/consensus/tendermint.ts",
    find: "lockAllows && messages.isValid",
    replace: "messages.isValid",
    caughtBy: "one block per height",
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
  },
  "saved-items": {
    file: "node/application/application.ts",
    find: "items: mempool.itemsIn(statement)",
    replace: "items: { commitments: [], reveals: [] }",
    caughtBy: "progress",
  },
  "save-before-send": {
    file: "node/replica/outbox.ts",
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
    file: "chain/witnessed.ts",
    find: "rules.someHonest",
    replace: "rules.someHonest - 1",
    caughtBy: "progress",
  },
  "witnesses-at-most-f+1": {
    file: "chain/witnessed.ts",
    find: "rules.someHonest",
    replace: "rules.someHonest + 1",
    caughtBy: "no unjust forfeit",
  },
  "witnessed-blame": {
    file: "chain/transition/reveal.ts",
    find: 'params.blame === "literal"',
    replace: "true",
    caughtBy: "no honest slash",
  },
  "reveal-window": {
    file: "node/replica/witness.ts",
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
  },
  "ignoring-stale-messages": {
    file: "node/replica/replica.ts",
    find: "heightsEarly === 0",
    replace: "heightsEarly <= 0",
    caughtBy: "no honest peer dropped",
  },
  repair: {
    file: "node/replica/repair.ts",
    find: "this.#context.outbox.send([peer], message)",
    replace: "",
    caughtBy: "progress",
  },
  "burning-fees": {
    file: "chain/transition/settle.ts",
    find: "books.burnt += receipts[position].paid",
    replace: "",
    caughtBy: "supply",
  },
  "transfer-once": {
    file: "chain/transition/settle.ts",
    find: "for (const reveal of reveals)",
    replace: "for (const reveal of [...reveals, ...reveals])",
    caughtBy: "transfers",
  },
};
