import { keyPairOf } from "@softbid/crypto";
import { Load, type LoadReport, loadOptions, planLoad } from "@softbid/devnet/load";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, parsedBy, repeatable } from "../arguments.ts";
import { runningNode } from "../chain/source.ts";
import { addBidFileOptions, readWithProgress } from "../lab/bid-file-flags.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { onStopRequest } from "../terminal/signals.ts";
import { formatFields } from "../terminal/table.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";
import { accountNamed } from "../wallet/names.ts";
import { INTERRUPTED } from "../wallet/session.ts";

const NOTE_EVERY_S = 5;

interface LoadFlags extends WalletFlags {
  readonly from: readonly string[];
}

export function define(command: Command): void {
  const { shape } = loadOptions;
  addWalletFlags(command)
    .requiredOption("--from <account>", "who bids and pays: a name or an address (repeatable)", repeatable(String))
    .option("--count <bids>", "stop after this many bids", parsedBy(shape.count))
    .option("--duration <seconds>", "stop bidding after this long", parsedBy(shape.duration))
    .option("--load <bids>", "bids per auction (default: 200)", parsedBy(shape.load))
    .option("--max-slots <n>", "bids take from 1 to n slots (default: 1)", parsedBy(shape.maxSlots))
    .option(
      "--patience <n>",
      "a bid that loses stands for up to n more auctions (default: 0)",
      parsedBy(shape.patience),
    )
    .option("--bids <path>", "replay a file or folder, one of its blocks per auction, and stop at its end")
    .option("--seed <number>", "fix the drawn bids, so that anyone can predict them", parsedBy(shape.seed));
  addBidFileOptions(command).action(run);
  addExample(
    command,
    "load --rpc http://127.0.0.1:8645 --from dev0 --count 2000",
    "load --dir net --from dev0 --from dev1 --load 400 --duration 60",
    "load --dir net --from dev0 --bids blocks.json",
  );
}

function describe(report: LoadReport): string {
  const { settled, open, outcomes, latencyMs, seconds, blocks } = report;
  const inSeconds = (ms: number) => `${(ms / 1000).toFixed(2)} s`;
  const endings = Object.entries(outcomes).flatMap(([name, bids]) => (bids > 0 ? `${grouped(bids)} ${name}` : []));
  return formatFields({
    Settled: `${count(settled, "bid")}${settled > 0 ? `: ${endings.join(", ")}` : ""}`,
    ...(open > 0 && { "Still open": count(open, "bid") }),
    Took: `${seconds.toFixed(1)} s and ${count(blocks, "block")}, or ${(settled / seconds).toFixed(1)} bids a second`,
    ...(latencyMs && {
      "Bid to receipt": `median ${inSeconds(latencyMs.median)}, 95% within ${inSeconds(latencyMs.p95)}, longest ${inSeconds(latencyMs.max)}`,
    }),
    Paid: `${grouped(report.fees)} in fees, ${grouped(report.entryFees)} in entry fees, ${grouped(report.forfeited)} forfeited`,
  });
}

function progressNotes(): Parameters<Load["run"]>[0] {
  const noted = new Set<string>();
  let nextAtS = NOTE_EVERY_S;
  return ({ settled, open, seconds }, refusal) => {
    if (refusal && !noted.has(refusal.reason)) {
      noted.add(refusal.reason);
      note(`warning: some bids were refused, and are tried again: ${refusal.message}`);
    }
    if (seconds < nextAtS) return;
    nextAtS = seconds + NOTE_EVERY_S;
    note(`${Math.round(seconds)} s: ${grouped(settled)} settled, ${grouped(open)} open`);
  };
}

async function run(flags: LoadFlags): Promise<void> {
  const node = await runningNode(flags);
  const accounts = await Promise.all(flags.from.map((name) => accountNamed(name, flags)));
  const keys = [...new Set(accounts.map(({ secretKey }) => secretKey))].map((secretKey) => keyPairOf(secretKey));
  const plan = await planLoad(node, keys, flags, { read: readWithProgress, note });
  const load = new Load(node, plan, await node.call("status"));
  const show = () => {
    const report = load.report();
    if (flags.json) printJson(report);
    else print(describe(report));
    if (report.open > 0) note("warning: an open bid that is not revealed yet forfeits its deposit once it is packed.");
    if (report.outcomes.forfeited > 0) process.exitCode = 1;
  };
  onStopRequest(
    () => {
      note("Settling the open bids. Press Ctrl-C again to stop at once, which may forfeit their deposits.");
      load.stop();
    },
    () => {
      show();
      process.exit(INTERRUPTED);
    },
  );
  await load.run(progressNotes()).finally(show);
}
