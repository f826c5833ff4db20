import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, expect, test } from "vitest";

const TINY = "--bidders 8 --block-size 3 --auctions 12 --max-fakes 4";

const folder = mkdtempSync(join(tmpdir(), "softbid-audit-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function audit(words, ...paths) {
  const run = spawnSync(process.execPath, ["dist/cli.js", "audit", ...words.split(" "), ...paths], {
    encoding: "utf8",
  });
  return { ...run, json: () => JSON.parse(run.stdout) };
}

test("the CSV has the JSON's findings and inputs, on any number of threads", () => {
  const flags = `${TINY} --mechanism soft-second-price --strict 0.5 --entry-fee 0.01 --seed 7`;
  const { deviations, otherDeviations, strict } = audit(`${flags} --threads 1 --json`).json();
  const rows = parse(audit(`${flags} --threads 2 --csv`).stdout, { columns: true });
  const findings = [...deviations, ...otherDeviations, ...strict.deviations];
  expect(rows.map(({ name, gain }) => [name, Number(gain)])).toEqual(findings.map(({ name, gain }) => [name, gain]));
  expect(rows[0]).toMatchObject({
    mechanism: "soft-second-price",
    list: "deviations",
    gamma: "0",
    entryFee: "0.01",
    seed: "7",
  });
  expect(rows.at(-1)).toMatchObject({ list: "strict", gamma: "0.5", unit: "" });
});

test.each([1, 2])("gains on a file's sizes are money, on %i threads", (threads) => {
  // Alone in its block, a transaction of 42,000 gas at 10 gwei could have bid nothing.
  const fees = file("fees.csv", `gas,gas_price\n${"42000,10000000000\n".repeat(4)}`);
  const flags = "--mechanism first-price --slot-size 21000 --block-size 2 --bidders 1 --auctions 12";
  const { inputs, deviations } = audit(`${flags} --threads ${threads} --json`, fees).json();
  expect([inputs.amountUnit, deviations[0].gain]).toEqual(["gwei", expect.closeTo(420_000, 3)]);
  expect(deviations[0].example).toMatchObject({ values: [10], bids: [0], sizes: [2] });
});

test("a file's blocks are kept whole", () => {
  // Pooled, a bid of 10 would often meet no rival, and could win for 1.
  const fees = file("blocks.csv", "block,bid\n1,10\n1,10\n2,1\n2,1\n");
  const flags = "--mechanism first-price --block-size 1 --auctions 12 --json";
  const userMisbid = (more) => audit(`${flags}${more}`, fees).json().deviations[0];
  expect([userMisbid("").profitable, userMisbid(" --bidders 2").profitable]).toEqual([false, true]);
});

test("a custom rule that overcharges gets a warning beside its findings", () => {
  const quote = "({ bids }) => ({ allocation: bids.map(() => 1), price: bids.map((b) => 2 * b), minerRevenue: 0 })";
  const rule = file("greedy.mjs", `export default { name: "greedy", quote: ${quote} };`);
  expect(audit(`${TINY} --rule`, rule).stderr).toMatch(/^Warning: greedy .+ not those of a workable rule\.$/m);
});

test.each([
  ["--entry-fee -1", /--entry-fee must be a number from 0/],
  ["--patience 0.5", /--patience must be a whole number/],
  ["--mechanism rsop --mixed-sizes 4", /rsop has no form for bids of several slots/],
])("%s is refused", (words, message) => {
  expect(audit(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
