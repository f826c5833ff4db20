import { built } from "./built.ts";
import { code, table, writtenCells } from "./markdown.ts";

interface Rule {
  readonly name: string;
  readonly takesSizes: boolean;
  readonly needsCap: boolean;
  readonly runsOnChain: boolean;
}

const lab = await built("lib/lab.js");

export const listRules = (): Promise<Rule[]> => lab.rules();

/** A rule lists its options when it refuses one that it does not know. */
async function optionsOf(rule: string): Promise<string[]> {
  const refusal: string = await lab.compare({ mechanisms: [rule], option: { noSuchOption: 1 } }).then(
    () => "it accepts an unknown option",
    (error: Error) => error.message,
  );
  if (/takes none/.test(refusal)) return [];
  const list = /\. (?:Its options are|Its option is|Use) ([\w, ]+)\.?$/.exec(refusal)?.[1];
  if (!list) throw new Error(`Cannot tell the options of ${rule} from this: ${refusal}`);
  return list.split(/, | and | or /);
}

export async function ruleTable(before: string): Promise<string> {
  const summaries = writtenCells(before, 1);
  const rows = (await listRules()).map(async ({ name, takesSizes, needsCap, runsOnChain }) => [
    code(name),
    summaries.get(name) || "TO WRITE",
    (await optionsOf(name)).map(code).join(", "),
    ...[takesSizes, needsCap, runsOnChain].map((holds) => (holds ? "✓" : "")),
  ]);
  return table(["Rule", "In short", "Options", "Sizes", "Cap", "On a chain"], await Promise.all(rows));
}
