/** Rewrites the manual's generated parts from the built package. With `--check`, it only says which are stale. */
import { readFileSync, writeFileSync } from "node:fs";
import { askDevnet, methodTable, parameterTable } from "./chain.ts";
import { commandList, commandSections, loadCommands } from "./commands.ts";
import { headlineTable, patientTable } from "./learned.ts";
import { resultTable, staleResults } from "./results.ts";
import { ruleTable } from "./rules.ts";

/** It is given the part as it stands, so that it can keep what a person wrote there. */
type Part = (before: string) => string | Promise<string>;

const commands = await loadCommands();
const { methods, params } = await askDevnet();

const PAGES: Record<string, Record<string, Part>> = {
  "README.md": { headline: headlineTable },
  "docs/reference/commands.md": {
    "command list": () => commandList(commands),
    commands: () => commandSections(commands),
  },
  "docs/reference/rpc.md": { methods: () => methodTable(methods) },
  "docs/reference/parameters.md": { parameters: (before) => parameterTable(params, before) },
  "docs/reference/rules.md": { rules: ruleTable },
  "docs/explanations/results.md": { results: resultTable, patient: patientTable },
};

async function regenerated(page: string, text: string): Promise<string> {
  for (const [name, make] of Object.entries(PAGES[page] ?? {})) {
    const part = new RegExp(`(?<=<!-- generated: ${name} -->\n).*?(?=<!-- /generated -->)`, "s");
    const [before] = part.exec(text) ?? [];
    if (before === undefined) throw new Error(`${page} has lost its comments around "generated: ${name}".`);
    const after = await make(before);
    text = text.replace(part, () => `\n${after}\n\n`);
  }
  return text;
}

const checking = process.argv.includes("--check");
const faults: string[] = [];
for (const page of Object.keys(PAGES)) {
  const text = readFileSync(page, "utf8");
  const fresh = await regenerated(page, text);
  if (fresh.includes("TO WRITE")) faults.push(`${page} has a new row. Explain it where it says TO WRITE.`);
  if (fresh === text) continue;
  if (checking) faults.push(`${page} is stale. Run npm run manual.`);
  else writeFileSync(page, fresh);
}
for (const why of await staleResults())
  faults.push(`The stored results are stale: ${why}. Run npm run manual:results.`);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
