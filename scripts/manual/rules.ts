import { built } from "./built.ts";
import { code, table, writtenCells } from "./markdown.ts";

interface Rule {
  readonly name: string;
  readonly options: readonly string[];
  readonly takesSizes: boolean;
  readonly needsCap: boolean;
  readonly runsOnChain: boolean;
}

export const listRules = async (): Promise<Rule[]> => (await built("lib/lab.js")).rules();

export async function ruleTable(before: string): Promise<string> {
  const summaries = writtenCells(before, 1);
  const rows = (await listRules()).map(({ name, options, takesSizes, needsCap, runsOnChain }) => [
    code(name),
    summaries.get(name) || "TO WRITE",
    options.map(code).join(", "),
    ...[takesSizes, needsCap, runsOnChain].map((holds) => (holds ? "✓" : "")),
  ]);
  return table(["Rule", "In short", "Options", "Sizes", "Cap", "On a chain"], rows);
}
