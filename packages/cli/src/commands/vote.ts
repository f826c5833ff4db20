import { genesisHashOf, MAX_VALIDATORS_EVER, paramsSchema } from "@softbid/chain";
import { type Client, describeMotion, type StatusView } from "@softbid/client/rpc";
import { signatures } from "@softbid/crypto";
import { count, grouped } from "@softbid/lab/words";
import {
  type Change,
  castVote,
  DEFAULT_VOTE_BLOCKS,
  readCard,
  signingKeyIn,
  type VoteOutcome,
} from "@softbid/node/operator";
import { readNodeFolder } from "@softbid/node/setup";
import { fieldOf } from "@softbid/options";
import type { Command } from "commander";
import { addExample, repeatable, wholeNumber } from "../arguments.ts";
import { SETTINGS_HELP, settingsFrom } from "../chain/settings.ts";
import { rpcClient, runningNode } from "../chain/source.ts";
import { UsageError } from "../errors.ts";
import { note, print, printJson } from "../terminal/output.ts";

interface VoteFlags {
  readonly dir: string;
  readonly rpc?: Client;
  readonly lasts: number;
  readonly json?: boolean;
}

const index = wholeNumber(0, MAX_VALIDATORS_EVER - 1);
const readCards = (paths: readonly string[]) => Promise.all(paths.map(readCard));

export function define(command: Command): void {
  command
    .option("--dir <folder>", "the folder of the validator that votes", ".")
    .option("--rpc <url>", "a node to carry the vote (default: the one that runs in the folder)", rpcClient)
    .option("--lasts <blocks>", "how long the vote stays open", wholeNumber(2, 100_000_000), DEFAULT_VOTE_BLOCKS)
    .configureHelp({ showGlobalOptions: true });
  const vote = (changeAt: (status: StatusView) => Promise<Change>) => run(command.opts<VoteFlags>(), changeAt);
  command
    .command("add")
    .description("Vote to add validators, each of whose stake addresses holds the minimum stake")
    .argument("<card...>", "their card.json files")
    .action((paths: string[]) => vote(async () => ({ add: await readCards(paths) })));
  command
    .command("remove")
    .description("Vote to remove validators")
    .argument("<index...>", "as softbid validators lists them", repeatable(index))
    .action((remove: number[]) => vote(async () => ({ remove })));
  command
    .command("replace")
    .description("Vote to remove validators and add others, in one change")
    .argument("<index-and-card...>", "INDEX CARD, and any more such pairs")
    .action((words: string[]) => vote(() => replacing(words)));
  command
    .command("set")
    .description("Vote to change parameters")
    .argument("<setting...>", SETTINGS_HELP)
    .action((words: string[]) => vote(async ({ params }) => ({ set: settingsFrom(words, params) })));
  addExample(command, "vote --dir acme replace 3 echo.json", "vote --dir acme set mechanism=plateau entryFee=0");
}

async function replacing(words: readonly string[]): Promise<Change> {
  const [indices, paths] = [0, 1].map((side) => words.filter((_, at) => at % 2 === side));
  if (indices.length > paths.length || !indices.every((word) => /^\d+$/.test(word))) {
    throw new UsageError("replace takes pairs of an index and a card. Write it like replace 3 card.json.");
  }
  return { remove: indices.map(Number), add: await readCards(paths) };
}

function describe({ validator, state, expiry, motion }: VoteOutcome, change: Change): string {
  if (!motion) {
    const passed =
      expiry === null
        ? "That has passed already, so no vote was needed."
        : `Validator ${validator} voted, and the motion has passed.`;
    return "set" in change ? passed : `${passed} The new set takes over once it has made its key: see softbid status.`;
  }
  const tally = `That is ${motion.votes.length} of the ${count(motion.quorum, "vote")} that it needs`;
  const standing =
    state === "pending" ? "This one waits for a block." : `This one stays open up to block ${grouped(expiry)}.`;
  return `Validator ${validator} voted to ${describeMotion(motion)}.\n${tally}. ${standing}`;
}

async function run(
  { dir, rpc, lasts, json }: VoteFlags,
  changeAt: (status: StatusView) => Promise<Change>,
): Promise<void> {
  const secretKey = signingKeyIn(dir);
  const { genesis } = readNodeFolder(dir);
  const chain = { genesis, genesisHash: genesisHashOf(genesis), signatures };
  const node = await runningNode({ rpc, dir });
  const status = await node.call("status");
  if (status.genesisHash !== chain.genesisHash) {
    throw new Error(`the node at ${node.url} runs another chain than ${dir}. Use another node.`);
  }
  const change = await changeAt(status);
  const outcome = await castVote(node, chain, secretKey, change, lasts, (motion) => note(`Signing: ${motion}`));
  if (outcome.motion?.type === "params") {
    const params = paramsSchema.parse({ ...status.params, ...outcome.motion.set });
    const { initWarnings } = await import("@softbid/devnet");
    for (const wording of initWarnings({ ...genesis, params })) note(`warning: ${wording(fieldOf)}`);
  }
  if (json) printJson(outcome);
  else print(describe(outcome, change));
}
