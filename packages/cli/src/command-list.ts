import type { Command } from "commander";

type Loader = () => Promise<{ define(command: Command): void }>;

/** By the heading under which help lists them. */
export const COMMANDS: Record<string, Record<string, [summary: string, load: Loader]>> = {
  "Run a chain:": {
    devnet: ["Start validator processes and simulated bidders", () => import("./commands/devnet.ts")],
    init: ["Write a genesis: from cards, or with a folder for each validator", () => import("./commands/init.ts")],
    node: ["Run one node", () => import("./commands/node.ts")],
    mine: ["Make blocks on a chain started with --no-mining", () => import("./commands/mine.ts")],
    load: ["Run simulated bidders, or a bid file, against any chain", () => import("./commands/load.ts")],
    backup: ["Copy a node's folder, even while it runs", () => import("./commands/backup.ts")],
    restore: ["Make a node's folder from a backup", () => import("./commands/restore.ts")],
  },
  "Run a chain with others:": {
    validator: ["Make a validator's keys and its card", () => import("./commands/validator.ts")],
    vote: ["Vote to change the validators or the parameters", () => import("./commands/vote.ts")],
  },
  "Steer a running devnet:": {
    snapshot: ["Remember the chain as it is now", () => import("./commands/snapshot.ts")],
    revert: ["Go back to a snapshot", () => import("./commands/revert.ts")],
    "set-balance": ["Set an account's balance", () => import("./commands/set-balance.ts")],
    "set-params": ["Switch the fee rule, or set other parameters", () => import("./commands/set-params.ts")],
    "add-validator": ["Start a new validator, and vote it in", () => import("./commands/add-validator.ts")],
    "remove-validator": ["Vote validators out of the set", () => import("./commands/remove-validator.ts")],
    fault: ["Stop, partition or delay nodes, add a follower, or cheat", () => import("./commands/fault.ts")],
  },
  "Send transfers:": {
    send: ["Commit to a transfer, reveal it and report the draw", () => import("./commands/send.ts")],
    estimate: ["Show a bid's likely chance and price, or the bid for a chance", () => import("./commands/estimate.ts")],
    replace: ["Change a bid that is still pending", () => import("./commands/replace.ts")],
    drop: ["Call off a bid that is still pending", () => import("./commands/drop.ts")],
    resume: ["Finish the bids of a send that was interrupted", () => import("./commands/resume.ts")],
    faucet: ["Fund an account on a devnet", () => import("./commands/faucet.ts")],
    keys: ["Create, import and list accounts", () => import("./commands/keys.ts")],
  },
  "Inspect a chain:": {
    status: ["Show a node's height, peers and health", () => import("./commands/status.ts")],
    watch: ["Print each block as it comes, or follow one transaction or account", () => import("./commands/watch.ts")],
    block: ["Show a block", () => import("./commands/block.ts")],
    auction: ["Show an auction's bids, chances and prices", () => import("./commands/auction.ts")],
    tx: ["Show a transaction", () => import("./commands/tx.ts")],
    account: ["Show an account's balance and latest bids", () => import("./commands/account.ts")],
    mempool: ["List the commitments that wait for a pack", () => import("./commands/mempool.ts")],
    queue: ["List the standing bids, highest first", () => import("./commands/queue.ts")],
    peers: ["List a node's peers", () => import("./commands/peers.ts")],
    validators: ["List the validators, their stakes and missed turns", () => import("./commands/validators.ts")],
    votes: ["List the open votes on validators and parameters", () => import("./commands/votes.ts")],
    slashes: ["List the slashes", () => import("./commands/slashes.ts")],
    supply: ["Show where all the money is", () => import("./commands/supply.ts")],
    prove: ["Check a Merkle proof that a commitment was packed", () => import("./commands/prove.ts")],
    "prove-balance": ["Check a Merkle proof of an account's balance", () => import("./commands/prove-balance.ts")],
    verify: ["Replay the chain from genesis and check everything", () => import("./commands/verify.ts")],
    export: ["Write receipts or auctions as CSV or JSON Lines", () => import("./commands/export.ts")],
  },
  "Study fee rules, without a node:": {
    price: ["Price a file of bids as one auction", () => import("./commands/price.ts")],
    compare: ["Run every fee rule on the same demand", () => import("./commands/compare.ts")],
    sweep: ["Compare the rules across lists of settings", () => import("./commands/sweep.ts")],
    audit: ["Search a fee rule for profitable cheats", () => import("./commands/audit.ts")],
    tune: ["Recommend the bid cap, c, m and L for some demand", () => import("./commands/tune.ts")],
  },
};
