import { pipeline } from "node:stream/promises";
import { type AuctionView, type BidView, type Caller, printable, type RpcError } from "@softbid/client/rpc";
import { asCell } from "@softbid/lab";
import { Argument, type Command, Option } from "commander";
import { stringify } from "csv-stringify/sync";
import { addExample, height } from "../arguments.ts";
import { lastSettledAuction } from "../chain/settled.ts";
import { addSourceFlags, type SourceFlags, withNode } from "../chain/source.ts";
import { cannotWrite, UsageError } from "../errors.ts";
import { note } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";
import { writeWhole } from "../write-whole.ts";

interface ExportFlags extends SourceFlags {
  readonly from?: number;
  readonly to?: number;
  readonly format?: "csv" | "jsonl";
  readonly out?: string;
}

const TABLES = {
  // A bid that stands gets its one receipt in the auction where it ends.
  receipts: {
    columns:
      "auction position id sender nonce recipient amount bid tip allocation price status confirmed paid slots packedIn patience waited memo memoHex",
    rowsOf: ({ height, bids, unrevealed }: AuctionView) =>
      [...bids, ...unrevealed]
        .filter(({ status }) => status !== "standing")
        .sort((a, b) => a.packedIn - b.packedIn || a.position - b.position)
        .map((bid) => ({ auction: height, ...bid })),
  },
  auctions: {
    columns:
      "height mechanism k m h c capped maxBid packed winners packer miner fees minerRevenue burnt forfeited bids bidSlots offPlateau entryFees fines standing",
    rowsOf: (auction: AuctionView, isJson: boolean) => [isJson ? auction : { ...auction, ...listsOf(auction.bids) }],
  },
};

export function define(command: Command): void {
  addSourceFlags(command)
    .addArgument(
      new Argument("[rows]", "a row for each bid, or for each auction")
        .choices(Object.keys(TABLES))
        .default("receipts"),
    )
    .option("--from <height>", "the first auction (default: the oldest that the node holds)", height)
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
  progress?: (share: number) => void,
) {
  const isJson = flags.format
    ? flags.format === "jsonl"
    : flags.json === true || /\.(jsonl?|ndjson)$/i.test(flags.out ?? "");
  const columns = TABLES[rows].columns.split(" ");
  const first = Math.max(1, flags.from ?? 1);
  const last = Math.min(flags.to ?? Number.POSITIVE_INFINITY, await lastSettledAuction(node));
  if (!isJson) yield stringify([columns]);
  for (let height = first; height <= last; height++) {
    const auction =
      height === first && flags.from === undefined ? await oldestAuction(node) : await node.call("auction", { height });
    if (auction.height > last)
      throw new Error(
        `auction ${last} is pruned, or has yet to settle. The oldest that this node holds is ${auction.height}.`,
      );
    height = auction.height;
    const records: object[] = TABLES[rows].rowsOf(auction, isJson);
    yield isJson
      ? records.map((record) => `${printable(JSON.stringify(record))}\n`).join("")
      : stringify(records, { columns, cast: { boolean: String, string: textCell } });
    progress?.((height - first) / (last - first + 1));
  }
}

/** A running node may prune the oldest just as it is asked for it. */
function oldestAuction(node: Caller, height = 1): Promise<AuctionView> {
  return node.call("auction", { height }).then(
    (auction) => {
      if (height > 1) note(`This node has pruned the auctions before ${height}, so they are left out.`);
      return auction;
    },
    (error: RpcError) => {
      const earliest = error.data?.earliestHeight ?? 0;
      return earliest > height ? oldestAuction(node, earliest) : Promise.reject(error);
    },
  );
}

/** In much of the world a spreadsheet splits at semicolons, so a formula could start after any of those. */
const textCell = (text: string) =>
  printable(text)
    .replace(/[^;]+/g, asCell)
    .replace(/(^|;)(?="+\s*[=+\-@])/g, "$1'");

/** A cell holds one value for each bid, with spaces between. */
function listsOf(bids: readonly BidView[]) {
  return { bids: bids.map(({ bid }) => bid).join(" "), bidSlots: bids.map(({ slots }) => slots).join(" ") };
}

async function run(rows: keyof typeof TABLES, flags: ExportFlags): Promise<void> {
  const { from = 1, to, out } = flags;
  if (to !== undefined && to < from) throw new UsageError("--to is before --from. Swap them.");
  await withNode(flags, (node) => {
    if (out === undefined) return pipeline(linesOf(node, rows, flags), process.stdout, { end: false });
    return withProgress("Exporting", (progress) => writeWhole(out, linesOf(node, rows, flags, progress))).catch(
      (error) => {
        throw error.syscall ? cannotWrite("--out", out, error) : error;
      },
    );
  });
}
