/**
 * Brings the stored results up to date. It compares every rule, and audits those that have no audit yet, those named as
 * arguments, and all of them if the audit has changed or with `--all`. It saves as it goes, so it can be stopped.
 */
import { existsSync } from "node:fs";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { auditRule, compareRules, DEMAND_NAMES, DEMANDS, probeAudit, readStored, writeStored } from "./results.ts";
import { listRules } from "./rules.ts";

const { values, positionals: named } = parseArgs({ options: { all: { type: "boolean" } }, allowPositionals: true });
const known = (await listRules()).map(({ name }) => name);
const unknown = named.find((name) => !known.includes(name));
if (unknown) {
  console.error(`error: there is no rule "${unknown}". Use ${known.join(", ")}.`);
  process.exit(2);
}

const available = DEMAND_NAMES.filter((name) => {
  const { path }: { path?: string } = DEMANDS[name].options;
  if (!path || existsSync(path)) return true;
  console.error(`warning: ${path} is missing, so its stored results are kept, and may be out of date.`);
  return false;
});

const stored = readStored();
const probes = await probeAudit();
const auditAll = values.all || !isDeepStrictEqual(probes, stored.probes);
stored.probes = probes;
for (const name of available) {
  const figures = await compareRules(DEMANDS[name].options);
  const stillGood = ([rule]: [string, unknown]) => !auditAll && rule in figures && !named.includes(rule);
  const gains = Object.fromEntries(Object.entries(stored.demands[name].gains).filter(stillGood));
  stored.demands[name] = { figures, gains };
}
writeStored(stored);

for (const name of available) {
  const { figures, gains } = stored.demands[name];
  for (const rule of Object.keys(figures).filter((each) => !gains[each])) {
    console.error(`Auditing ${rule} on ${name} bids`);
    gains[rule] = await auditRule(rule, DEMANDS[name].options);
    writeStored(stored);
  }
}
