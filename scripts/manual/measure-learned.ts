/**
 * Makes the runs behind the tables of learned bids, and saves each as it ends. With `--missing` it makes only those that
 * are not stored, and with `--seconds N` it starts none after that long.
 */
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { built } from "./built.ts";
import { keyOf, MEASURES, type Run, readRuns, SEEDS, SETTINGS, writeRuns } from "./learned.ts";

const { values } = parseArgs({ options: { missing: { type: "boolean" }, seconds: { type: "string" } } });
const deadline = Date.now() + 1000 * Number(values.seconds ?? Infinity);
const { compare } = await built("lib/lab.js");
const rounded = (value = 0) => Number(value.toPrecision(4));

const wanted = SEEDS.flatMap((seed) =>
  Object.entries(SETTINGS).flatMap(([setting, { options, rules, biddings }]) =>
    rules.flatMap((mechanism) =>
      biddings.map((bidding) => ({
        key: keyOf(setting, mechanism, bidding, seed),
        options: { ...options, mechanism, bidding, seed },
      })),
    ),
  ),
);
for (const { key, options } of wanted) {
  if (Date.now() > deadline || (values.missing && key in readRuns())) continue;
  if ("path" in options && !existsSync(options.path)) {
    console.error(`warning: ${options.path} is missing, so the stored run "${key}" is kept, and may be out of date.`);
    continue;
  }
  console.error(`Running ${key}`);
  const [result] = (await compare(options)).mechanisms;
  const figures = Object.fromEntries(
    MEASURES.map((name) => [name, [rounded(result[name]), rounded(result.margins[name])]]),
  );
  const settled = !result.warnings.some((text: string) => text.startsWith("learning has not settled"));
  writeRuns({ ...readRuns(), [key]: { ...figures, regret: result.regret && rounded(result.regret), settled } as Run });
}
