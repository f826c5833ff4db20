import { printable } from "../messages.ts";
import { FEE_UNITS, type FeeUnit } from "../options.ts";
import { percentileOf } from "./column.ts";
import type { Field } from "./fields.ts";
import type { Layout } from "./layout.ts";

const WEI_PER_GWEI = 1e9;
const GWEI_PER_ETHER = 1e9;
const SATOSHIS_PER_BITCOIN = 1e8;
/** Wider than the medians of main chains and rollups, and far narrower than the step between two units. */
const PLAUSIBLE_MEDIANS: Record<string, [number, number]> = { gwei: [1e-4, 1e5], "sat/vB": [0.1, 1e4] };
const MEDIAN_SAMPLE = 1000;

export function unitOf({ kind, fields, isExport }: Layout): string {
  if (kind === "gas") return "gwei";
  if (kind === "feeRate") return "sat/vB";
  return printable(fields[0].unit ?? (isExport && fields[0].key === "bid" ? "base units" : "as written"));
}

/** Where a gas price's or a fee's stated unit stands in `FEE_UNITS`, from 1, or 0 if it states none. */
export function unitCode({ key, unit }: Field): number {
  const stated = key === "feesbase" ? (unit ?? "btc") : unit;
  return stated === undefined ? 0 : FEE_UNITS.indexOf(stated.startsWith("sat") ? "sat" : (stated as FeeUnit)) + 1;
}

/** Base units are whole, and a fee of 1.000 is a thousand satoshis, not a bitcoin. */
export function isInWholeUnits({ kind, fields: [first], isExport }: Layout): boolean {
  return kind === "feeRate" ? unitCode(first) === 0 : isExport && first.key === "bid" && !first.unit;
}

/** Wei and satoshis are whole, so fractions show that a column with no stated unit is in the larger one. */
export function guessUnit(kind: "gas" | "feeRate", amounts: Float64Array): FeeUnit {
  let fractions = 0;
  for (const amount of amounts) fractions += Number.isInteger(amount) ? -Math.sign(amount) : 1;
  if (kind === "gas") return fractions > 0 ? "gwei" : "wei";
  return fractions > 0 ? "btc" : "sat";
}

export function toGweiOrSatoshis(amount: number, unit: FeeUnit): number {
  if (unit === "wei") return amount / WEI_PER_GWEI;
  if (unit === "eth") return amount * GWEI_PER_ETHER;
  return unit === "btc" ? Math.round(amount * SATOSHIS_PER_BITCOIN) : amount;
}

export function spellUnit(unit: FeeUnit): string {
  return { wei: "wei", gwei: "gwei", eth: "ETH", sat: "satoshis", btc: "BTC" }[unit];
}

/** `writtenIn` is the unit that the file's numbers were taken to be in. */
export function warnOfUnit(bids: Float64Array, unit: string, writtenIn: FeeUnit): string | undefined {
  const [lowest, highest] = PLAUSIBLE_MEDIANS[unit];
  const step = Math.ceil(bids.length / MEDIAN_SAMPLE);
  const sample = Float64Array.from({ length: Math.ceil(bids.length / step) }, (_, index) => bids[index * step]);
  const median = percentileOf(sample.filter((bid) => bid > 0).sort(), 50);
  if (median === 0 || (median >= lowest && median <= highest)) return undefined;
  const others = (unit === "gwei" ? ["wei", "gwei", "eth"] : ["sat", "btc"]).filter((other) => other !== writtenIn);
  return (
    `Warning: a typical bid of ${Number(median.toPrecision(3))} ${unit} is implausible. ` +
    `The file was assumed to be in ${spellUnit(writtenIn)}. If it is not, pass --unit ${others.join(" or --unit ")}.`
  );
}
