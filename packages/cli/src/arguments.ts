import { type Command, InvalidArgumentError } from "commander";
import type { ZodType } from "zod";
import { UsageError } from "./errors.ts";

const DECIMAL = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function addExample(command: Command, ...examples: string[]): Command {
  return command.addHelpText("after", `\nExample:\n${examples.map((line) => `  softbid ${line}`).join("\n")}`);
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function decimalNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (DECIMAL.test(text) && Number(text) >= min && Number(text) <= max) {
      return Number(text);
    }
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}

/** Lets the schema of an option check its flag too. Text that looks like a number is taken as one. */
export function parsedBy<T>(schema: ZodType<T>): (text: string) => T & {} {
  return (text) => {
    const { data, error } = schema.safeParse(DECIMAL.test(text) ? Number(text) : text);
    if (error) throw new InvalidArgumentError(`${error.issues[0].message.replace(/^expected/, "Give")}.`);
    return data as T & {};
  };
}

export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Commander would keep the last value in silence. Only a flag that collects a list may take several. */
export function refuseRepeatedFlags(command: Command): void {
  for (const option of command.options.filter(({ required, optional }) => required || optional)) {
    let seen = false;
    command.on(`option:${option.name()}`, () => {
      const collects = Array.isArray(command.getOptionValue(option.attributeName()));
      if (seen && !collects) throw new UsageError(`${option.long} is given twice. Give it once.`);
      seen = true;
    });
  }
  command.commands.forEach(refuseRepeatedFlags);
}

/** So that a number can be typed back as it was printed. */
const ungrouped = (text: string) => (/^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text);

export const height = (text: string): number => wholeNumber(0, 0xffff_ffff)(ungrouped(text));
export const blockTime = wholeNumber(0, 3_600_000);

export function baseUnits(text: string): bigint {
  if (/^\d[\d_]{0,40}$/.test(ungrouped(text))) return BigInt(ungrouped(text).replaceAll("_", ""));
  throw new InvalidArgumentError("Give a whole number of base units, such as 250000 or 250_000.");
}

export function heightOrLatest(text: string): { height?: number } {
  return text === "latest" ? {} : { height: height(text) };
}

export function hash(text: string): string {
  if (/^(0x)?[\da-f]{64}$/i.test(text)) return text.toLowerCase().replace(/^0x/, "");
  throw new InvalidArgumentError("Give 64 hex digits.");
}
