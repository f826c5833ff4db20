import { createWriteStream, renameSync, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { Caller } from "@softbid/node/client/client";
import type { AuctionView, BidView } from "@softbid/node/client/views";
import { Argument, type Command, Option } from "commander";
import { stringify } from "csv-stringify/sync";
import { addExample, height } from "../arguments.ts";
import { addSourceFlags, type SourceFlags, withNode } from "../chain/source.ts";
import { UsageError } from "../errors.ts";
import { withProgress } from "../terminal/progress.ts";

interface ExportFlags extends SourceFlags {
  readonly from: number;
  readonly to?: number;
  readonly format?: "csv" | "jsonl";
  readonly out?: string;
}

const TABLES = {
  receipts: {
    columns: "auction position id sender nonce recipient amount bid tip allocation price status confirmed paid",
    rowsOf: ({ height, bids, unrevealed }: AuctionView) =>
      [...bids, ...unrevealed].sort((a, b) => a.position - b.position).map((bid) => ({ auction: height, ...bid })),
  },
  auctions: {
    columns:
      "height mechanism k m h c capped maxBid packed winners packer miner fees minerRevenue burnt forfeited bids",
    rowsOf: (auction: AuctionView) => [auction],
  },
};

export function define(command: Command): void {
  addSourceFlags(command)
    .addArgument(
      new Argument("[rows]", "a row for each bid, or for each auction")
        .choices(Object.keys(TABLES))
        .default("receipts"),
    )
    .option("--from <height>", "the first auction", height, 1)
    .option("--to <height>", "the last auction (default: the latest that has settled)", height)
    .addOption(
      new Option("--format <name>", "(default: csv, or jsonl with --json or a .jsonl file)").choices(["csv", "jsonl"]),
    )
    .option("--out <file>", "write to a file, rather than to standard output")
    .action(run);
  addExample(command, "export --out bids.csv && softbid compare bids.csv", "export auctions --format jsonl");
}

async function* linesOf(
  node: Caller,
  rows: keyof typeof TABLES,
  flags: ExportFlags,
  progress: (share: number) => void,
) {
  const isJson = flags.format ? flags.format === "jsonl" : flags.json || /\.(jsonl?|ndjson)$/i.test(flags.out ?? "");
  const columns = TABLES[rows].columns.split(" ");
  const first = Math.max(1, flags.from);
  const last = Math.min(flags.to ?? Number.POSITIVE_INFINITY, (await node.call("status")).height - 2);
  if (!isJson) yield stringify([columns]);
  for (let height = first; height <= last; height++) {
    const records: object[] = TABLES[rows].rowsOf(await node.call("auction", { height }));
    yield isJson
      ? records.map((record) => `${JSON.stringify(record)}\n`).join("")
      : stringify(records, { columns, cast: { boolean: String, string: asCell, object: asBidList } });
    progress((height - first) / (last - first + 1));
  }
}

/** Amounts may be negative, but no other text from a node may start a spreadsheet's formula. */
function asCell(text: string): string {
  return /^[=+\-@\t\r]/.test(text) && !/^-\d+$/.test(text) ? `'${text}` : text;
}

function asBidList(bids: unknown): string {
  return asCell((bids as BidView[]).map(({ bid }) => bid).join(" "));
}

/** An export that fails leaves the file as it was. */
async function writeWhole(path: string, lines: AsyncIterable<string>): Promise<void> {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    await pipeline(lines, createWriteStream(temporary));
    renameSync(temporary, path);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw syscall
      ? new Error(`cannot write ${path} (${code}). Give --out a file in a folder that you can write to.`)
      : error;
  } finally {
    rmSync(temporary, { force: true });
  }
}

async function run(rows: keyof typeof TABLES, flags: ExportFlags): Promise<void> {
  if (flags.to !== undefined && flags.to < flags.from) throw new UsageError("--to is before --from. Swap them.");
  await withNode(flags, (node) =>
    flags.out === undefined
      ? pipeline(
          linesOf(node, rows, flags, () => {}),
          process.stdout,
          { end: false },
        )
      : withProgress("Exporting", (progress) => writeWhole(flags.out as string, linesOf(node, rows, flags, progress))),
  );
}
