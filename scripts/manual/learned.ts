/** The tables of learned bids. Their runs take minutes, so each is stored, and the tables are made from the store. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { code, table } from "./markdown.ts";

export const SEEDS = [1, 2, 3];
export const MEASURES = ["minerRevenue", "minerShare", "welfareShare"] as const;

export interface Run extends Record<(typeof MEASURES)[number], [value: number, margin: number]> {
  readonly regret?: number;
  readonly settled: boolean;
}

const BITCOIN = { path: "../shared/fees/bitcoin-blockstats-2021.jsonl", bidders: 100 };
const WAITING = ["assumed", "learned-once", "learned"];

export const SETTINGS = {
  uniform: {
    title: "Uniform values",
    options: { auctions: 1000 },
    rules: ["bayesian", "plateau", "first-price", "eip1559"],
    biddings: ["learned"],
  },
  bitcoin: {
    title: "10,000 Bitcoin blocks",
    options: BITCOIN,
    rules: ["bayesian", "plateau", "first-price", "eip1559"],
    biddings: ["learned"],
  },
  thin: {
    title: "60 uniform users on average",
    options: { bidders: 60, arrivals: "poisson", patience: 32, auctions: 2000 },
    rules: ["bayesian", "plateau", "backlog", "eip1559"],
    biddings: WAITING,
  },
  queue: {
    title: "2,000 Bitcoin blocks",
    options: { ...BITCOIN, patience: 32, auctions: 2000 },
    rules: ["plateau", "backlog", "eip1559"],
    biddings: WAITING,
  },
};
type Setting = keyof typeof SETTINGS;

const FILE = new URL("learned.json", import.meta.url);
export const keyOf = (setting: string, rule: string, bidding: string, seed: number) =>
  [setting, rule, bidding, seed].join(" ");
export const readRuns = (): Record<string, Run> => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {});

export function writeRuns(runs: Record<string, Run>): void {
  const lines = Object.keys(runs).map((key) => `  "${key}": ${JSON.stringify(runs[key])}`);
  writeFileSync(FILE, `{\n${lines.sort().join(",\n")}\n}\n`);
}

/** Student's t for a 95% interval, by the number of seeds. */
const T_95 = [0, 0, 12.706, 4.303];
const mean = (values: number[]) => values.reduce((total, value) => total + value, 0) / values.length;

/** The seeds show how learning varies, and a run's own interval how demand does. The wider of the two is given. */
function estimate(runs: Run[], measure: (typeof MEASURES)[number]): [value: number, margin: number] {
  const values = runs.map((run) => run[measure][0]);
  const centre = mean(values);
  const error = Math.sqrt(mean(values.map((value) => (value - centre) ** 2)) / Math.max(runs.length - 1, 1));
  return [centre, Math.max(T_95[runs.length] * error, mean(runs.map((run) => run[measure][1])))];
}

function cells(setting: Setting, rule: string, bidding: string): { revenue: string; share: string; welfare: string } {
  const stored = readRuns();
  const runs = SEEDS.flatMap((seed) => stored[keyOf(setting, rule, bidding, seed)] ?? []);
  if (runs.length === 0) return { revenue: "?", share: "?", welfare: "?" };
  const show = ([value, margin]: number[], decimals: number, unit = "") => {
    const digits = (amount: number) => amount.toLocaleString("en-US", { maximumFractionDigits: decimals });
    return `${digits(value)}${unit}${digits(margin) === "0" ? "" : ` ± ${digits(margin)}`}`;
  };
  const percent = (measure: "minerShare" | "welfareShare") =>
    show(
      estimate(runs, measure).map((share) => 100 * share),
      0,
      "%",
    );
  const revenue = show(estimate(runs, "minerRevenue"), "path" in SETTINGS[setting].options ? 0 : 1);
  const marks = `${runs.every(({ settled }) => settled) ? "" : " †"}${runs.length < SEEDS.length ? ` (${runs.length} of ${SEEDS.length} seeds)` : ""}`;
  return { revenue: revenue + marks, share: percent("minerShare"), welfare: percent("welfareShare") };
}

export function headlineTable(): string {
  const rowsOf = (setting: Setting, bidding: string, title = SETTINGS[setting].title) =>
    SETTINGS[setting].rules.map((rule, index) => [
      index === 0 ? title : "",
      code(rule),
      ...Object.values(cells(setting, rule, bidding)),
    ]);
  const rows = [
    ...rowsOf("uniform", "learned"),
    ...rowsOf("bitcoin", "learned"),
    ...rowsOf("queue", "learned-once", "2,000 of them, where bids stand"),
  ];
  return table(
    ["Demand", "Rule", "Miner's revenue:", "Miner's share:", "Welfare:"],
    rows.filter((row) => !row.includes("?")),
  );
}

export function patientTable(): string {
  const rows = (["thin", "queue"] as const).flatMap((setting) =>
    SETTINGS[setting].rules.map((rule, index) => [
      index === 0 ? SETTINGS[setting].title : "",
      code(rule),
      ...WAITING.map((bidding) => cells(setting, rule, bidding)).flatMap(({ revenue, share }) => [revenue, share]),
    ]),
  );
  return table(
    [
      "Demand",
      "Rule",
      "Assumed bids: revenue:",
      "Share:",
      "Learned once: revenue:",
      "Share:",
      "Learned anew: revenue:",
      "Share:",
    ],
    rows,
  );
}
