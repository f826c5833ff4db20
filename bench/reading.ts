import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CSV, JSON_LINES, type TransactionFormat, transaction } from "./support/ethereum-rows.ts";
import { quantile } from "./support/statistics.ts";

/** `SOFTBID_BENCH_ROWS=100000` makes a quick run, in which starting Node outweighs the reading. */
const ROWS = Number(process.env.SOFTBID_BENCH_ROWS ?? 1_000_000);
const ROUNDS = 3;
const ROWS_PER_WRITE = 10_000;
const LAB = pathToFileURL("dist/lib/lab.js");

const LINES = `const lines = (await import("node:fs")).readFileSync(file, "utf8").split("\\n");`;
const WORK = {
  read: { setup: `const { readBids } = await import("${LAB}");`, timed: "count = (await readBids(file)).bids.length;" },
  split: { setup: "", timed: `${LINES} for (const line of lines) count += line.split(",").length;` },
  parse: { setup: "", timed: `${LINES} for (const line of lines) if (line) count += JSON.parse(line).gas;` },
};

interface Cost {
  readonly cpuMs: number;
  readonly peakBytes: number;
}

export async function benchReading(): Promise<Record<string, number>> {
  const csv = withFile(CSV, ROWS, 0, (file) => beside(WORK.split, file));
  const jsonLines = withFile(JSON_LINES, ROWS, 0, (file) => beside(WORK.parse, file));
  const day = withFile(CSV, 1.5 * ROWS, 600, (file) => costOf(WORK.read, file));
  const tenfold = withFile(CSV, 10 * ROWS, 0, (file) => costOf(WORK.read, file));
  return {
    readCsvMs: csv.cpuMs,
    readCsvVsSplit: csv.vsPeer,
    readCsvMemoryVsFile: csv.vsFile,
    readJsonLinesMs: jsonLines.cpuMs,
    readJsonLinesVsParse: jsonLines.vsPeer,
    readJsonLinesMemoryVsFile: jsonLines.vsFile,
    readMainnetDayMs: day.cpuMs,
    readMainnetDayMegabytes: day.peakBytes / 1e6,
    readTimeGrowthTenfold: tenfold.cpuMs / csv.cpuMs,
    readMemoryGrowthTenfold: tenfold.peakBytes / csv.peakBytes,
  };
}

function beside(peer: typeof WORK.read, file: string): Cost & { vsPeer: number; vsFile: number } {
  const rounds = Array.from({ length: ROUNDS }, () => ({ ours: costOf(WORK.read, file), peer: costOf(peer, file) }));
  const median = (figure: (round: (typeof rounds)[number]) => number) => quantile(rounds.map(figure), 0.5);
  const peakBytes = Math.max(...rounds.map(({ ours }) => ours.peakBytes));
  return {
    cpuMs: median(({ ours }) => ours.cpuMs),
    peakBytes,
    vsPeer: median(({ ours, peer }) => ours.cpuMs / peer.cpuMs),
    vsFile: peakBytes / statSync(file).size,
  };
}

/** In a process of its own. The time is that of all its threads, and the memory includes Node's. */
function costOf({ setup, timed }: typeof WORK.read, file: string): Cost {
  const program = `
    const file = process.argv[1];
    let count = 0;
    ${setup}
    const start = process.cpuUsage();
    ${timed}
    const { user, system } = process.cpuUsage(start);
    if (!(count >= ${ROWS})) throw new Error("rows were lost");
    console.log(JSON.stringify({ cpuMs: (user + system) / 1000, peakBytes: 1024 * process.resourceUsage().maxRSS }));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program, file], { encoding: "utf8" }));
}

function withFile<T>(format: TransactionFormat, rows: number, meanCallDataBytes: number, use: (file: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "softbid-bench-"));
  try {
    const file = join(folder, "transactions");
    const descriptor = openSync(file, "w");
    writeSync(descriptor, format.header(transaction(0, meanCallDataBytes)));
    for (let first = 0; first < rows; first += ROWS_PER_WRITE) {
      const length = Math.min(ROWS_PER_WRITE, rows - first);
      writeSync(
        descriptor,
        Array.from({ length }, (_, row) => format.line(transaction(first + row, meanCallDataBytes))).join(""),
      );
    }
    closeSync(descriptor);
    return use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
