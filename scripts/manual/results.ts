/** The rules' results take minutes to work out, so they are stored, and the manual's table is made from the store. */
import { readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { built } from "./built.ts";
import { code, table } from "./markdown.ts";

type Figures = Record<"minerRevenue" | "minerShare" | "welfareShare" | "feeVolatility", number>;
/** By the cheat's name, for those that are profitable. */
type Gains = Record<string, number>;

interface Stored {
  /** Tiny audits, which change whenever the search does. */
  probes: Record<string, Gains>;
  demands: Record<DemandName, { figures: Record<string, Figures>; gains: Record<string, Gains> }>;
}

export const DEMANDS = {
  uniform: { title: "**Uniform bids,** in caps", unit: 1, options: {} },
  ethereum: {
    title: "**Ethereum blocks,** in 0.001 ETH",
    unit: 1e6,
    options: { path: "../shared/fees/ethereum-rpc", slotSize: 21_000, blockSize: 400 },
  },
};
export type DemandName = keyof typeof DEMANDS;
export const DEMAND_NAMES = Object.keys(DEMANDS) as DemandName[];

const COMMANDS = `\`\`\`sh
softbid compare
softbid audit --mechanism RULE
softbid compare BLOCKS --slot-size 21000 --block-size 400
softbid audit BLOCKS --slot-size 21000 --block-size 400 --mechanism RULE
\`\`\``;

const FILE = new URL("results.json", import.meta.url);
const lab = await built("lib/lab.js");

export const readStored = (): Stored => JSON.parse(readFileSync(FILE, "utf8"));

/** Rules are sorted by name, so that auditing one again changes only its own lines. */
export function writeStored(stored: Stored): void {
  const sorted = (key: string, value: object) =>
    key === "gains" ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  writeFileSync(FILE, `${JSON.stringify(stored, sorted, 2)}\n`);
}

/** The last digits may differ between versions of Node. */
const rounded = (value: number, digits = 5) => Number(value.toPrecision(digits));

export async function compareRules(options: object): Promise<Record<string, Figures>> {
  const { mechanisms }: { mechanisms: (Figures & { name: string })[] } = await lab.compare(options);
  const keys = ["minerRevenue", "minerShare", "welfareShare", "feeVolatility"] as const;
  const figuresOf = (rule: Figures) => Object.fromEntries(keys.map((key) => [key, rounded(rule[key] ?? 0)])) as Figures;
  return Object.fromEntries(mechanisms.map((rule) => [rule.name, figuresOf(rule)]));
}

export async function auditRule(mechanism: string, options: object): Promise<Gains> {
  const { deviations, otherDeviations } = await lab.audit({ ...options, mechanism });
  const findings: { name: string; gain: number; profitable: boolean }[] = [...deviations, ...otherDeviations];
  return Object.fromEntries(findings.filter((each) => each.profitable).map(({ name, gain }) => [name, rounded(gain)]));
}

export async function probeAudit(): Promise<Stored["probes"]> {
  const tiny = { bidders: 6, blockSize: 2, auctions: 5, maxFakes: 2, patience: 1, threads: 1 };
  return { bayesian: await auditRule("bayesian", tiny), plateau: await auditRule("plateau", tiny) };
}

/** The cheap check that the store still matches the code. */
export async function staleResults(): Promise<string[]> {
  const { probes, demands } = readStored();
  const figures = await compareRules(DEMANDS.uniform.options);
  const rules = [...new Set([...Object.keys(figures), ...Object.keys(demands.uniform.figures)])];
  const changed = rules.filter((rule) => !isDeepStrictEqual(figures[rule], demands.uniform.figures[rule]));
  const unaudited = DEMAND_NAMES.flatMap((name) =>
    Object.keys(demands[name].figures)
      .filter((rule) => !demands[name].gains[rule])
      .map((rule) => `${rule} (${name})`),
  );
  return [
    ...(changed.length > 0 ? [`compare now gives other figures for ${changed.join(", ")}`] : []),
    ...(unaudited.length > 0 ? [`no audit is stored for ${unaudited.join(", ")}`] : []),
    ...(isDeepStrictEqual(await probeAudit(), probes) ? [] : ["audit now finds other gains"]),
  ];
}

const percent = (share: number) => `${Math.round(100 * share)}%`;
const twoDigits = (value: number) =>
  Math.abs(value) < 5e-7 ? "0" : value.toLocaleString("en-US", { maximumSignificantDigits: 2 });

/** They would be the best cheat under nearly every rule, and so hide the rest. */
const DEALS = ["miner-everyone-misbid", "miner-side-payment"];

function gainCells(gains: Gains | undefined, unit: number): string[] {
  if (!gains) return Array(7).fill("?");
  function most(...cheats: string[]): string {
    const found = cheats.flatMap((cheat) => gains?.[cheat] ?? []);
    return found.length > 0 ? twoDigits(Math.max(...found) / unit) : "–";
  }
  const [best] =
    Object.entries(gains)
      .filter(([cheat]) => !DEALS.includes(cheat))
      .sort(([, a], [, b]) => b - a)[0] ?? [];
  return [
    most("user-misbid"),
    most("user-patient"),
    most("miner-fake", "miner-delete"),
    most("miner-user-misbid"),
    ...DEALS.map((deal) => most(deal)),
    best ? `${code(best)} ${most(best)}` : "–",
  ];
}

export function resultTable(): string {
  const { demands } = readStored();
  const figureHeadings = ["Revenue:", "Share:", "Welfare:", "Volatility:"];
  const gainHeadings = [
    "A user lies:",
    "A user waits:",
    "The miner alone:",
    "Miner and user:",
    "Miner and all:",
    "Side payment:",
    "Best other cheat",
  ];
  const headings = [...figureHeadings, ...gainHeadings];
  const rows = DEMAND_NAMES.flatMap((name) => {
    const { title, unit } = DEMANDS[name];
    const ruleRows = Object.entries(demands[name].figures).map(([rule, figures]) => [
      code(rule),
      twoDigits(figures.minerRevenue / unit),
      percent(figures.minerShare),
      percent(figures.welfareShare),
      `${twoDigits(100 * figures.feeVolatility)}%`,
      ...gainCells(demands[name].gains[rule], unit),
    ]);
    return [[title, ...headings.map(() => "")], ...ruleRows];
  });
  return `${table(["Rule", ...headings], rows)}\n\n${COMMANDS}`;
}
