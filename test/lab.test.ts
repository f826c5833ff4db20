import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ruleNamed } from "@softbid/mechanism";
import { parse } from "csv-parse/sync";
import { afterAll, expect, test } from "vitest";

const ETHEREUM = "../shared/fees/ethereum-rpc";
const EXAMPLE = "examples/custom-rule.mjs";
const SMALL = "--bidders 40 --block-size 10 --auctions 20";

const folder = mkdtempSync(join(tmpdir(), "softbid-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function softbid(words, ...paths) {
  const run = spawnSync(process.execPath, ["dist/cli.js", ...words.split(" "), ...paths], { encoding: "utf8" });
  return { ...run, json: () => JSON.parse(run.stdout) };
}

const named = (list, wanted) => list.find(({ name }) => name === wanted);

test("compare runs every rule, and the seed decides the result", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => softbid(`compare ${SMALL} --seed ${seed} --json`));
  expect(first.json().mechanisms).toHaveLength(17);
  expect(again.stdout).toBe(first.stdout);
  expect(other.json().mechanisms[0].welfare).not.toBe(first.json().mechanisms[0].welfare);
});

test("compare replays a file's blocks in their own unit", () => {
  const bids = file("blocks.csv", "block,bid\n1,30\n1,20\n1,10\n2,80\n2,60\n2,40\n");
  const { inputs, mechanisms, skipped } = softbid("compare --block-size 1 --max-bid 100 --json", bids).json();
  expect(inputs).toMatchObject({ auctions: 2, replayed: true });
  expect(named(mechanisms, "second-price")).toMatchObject({
    minerRevenue: 40,
    userPayments: 40,
    burnt: 0,
    welfare: 55,
  });
  expect(skipped.map(({ name }) => name)).toEqual(["burning-second-price"]);
});

test("the rule that the docs show can be compared, given options and audited", () => {
  expect(readFileSync("docs/guides/custom-rules.md", "utf8")).toContain(readFileSync(EXAMPLE, "utf8"));
  const flags = `${SMALL} --rule ${EXAMPLE} --option part-burnt.share=0.25 --json`;
  const [whole, part] = softbid(`compare --mechanism second-price ${flags}`).json().mechanisms;
  expect(part.minerRevenue).toBeCloseTo(whole.minerRevenue / 4, 9);
  const { deviations } = softbid(`audit ${flags}`).json();
  expect([named(deviations, "user-misbid").profitable, named(deviations, "miner-fake").profitable]).toEqual([
    false,
    true,
  ]);
});

test("audit prints each gain with its example", () => {
  const { stdout } = softbid(`audit --mechanism first-price ${SMALL}`);
  expect(stdout).toMatch(/^user-misbid +pays +0\.1\d+ .* with value [\d.]+, bid 0\.\d+$/m);
  expect(stdout).toMatch(/^miner-fake +none found/m);
});

test("a rule's name stays text in CSV and in the report, which needs no other file", () => {
  const name = '=1+1,"<img src=x onerror=alert(1)></svg>';
  const source = readFileSync(EXAMPLE, "utf8").replace('"part-burnt"', JSON.stringify(name));
  const report = join(folder, "report.html");
  const run = softbid(`compare ${SMALL} --mechanism bayesian --csv --rule`, file("odd.mjs", source), "--html", report);
  expect(parse(run.stdout, { columns: true }).map((row) => row.name)).toEqual(["bayesian", `'${name}`]);

  const page = readFileSync(report, "utf8");
  expect(page.match(/<svg /g)).toHaveLength(5 + 2);
  expect(page).toContain("&lt;img src=x");
  expect(page.replace(/="[^"]*"/g, "")).not.toMatch(/<(img|script|link)|url\(/);
});

test("a TypeScript rule loads, on a sweep's threads too", () => {
  const source = readFileSync(EXAMPLE, "utf8").replace("const clearingPrice", "const clearingPrice: number");
  const flags = `sweep --bidders 20,40 --block-size 5 --auctions 5 --mechanism second-price --threads 2 --json --rule`;
  const [whole, half] = softbid(flags, file("typed.ts", source)).json().rows;
  expect(half.minerRevenue).toBeCloseTo(whole.minerRevenue / 2, 9);
});

test("a sweep gives the same result however it is split, and plots it", () => {
  const flags =
    "sweep --bidders 20,40,80 --block-size 5 --auctions 20 --patience 2 --mechanism rsop --mechanism eip1559";
  const report = join(folder, "sweep.html");
  const alone = softbid(`${flags} --json --threads 1 --html`, report);
  expect(alone.json().rows.map(({ bidders, blockSize, name }) => [bidders, blockSize, name].join())).toEqual(
    [20, 40, 80].flatMap((bidders) => [`${bidders},5,rsop`, `${bidders},5,eip1559`]),
  );
  expect(softbid(`${flags} --json --threads 3`).stdout).toBe(alone.stdout);
  const saved = [...readFileSync(report, "utf8").matchAll(/href="data:image\/svg\+xml;base64,(.*?)"/g)];
  expect(saved).toHaveLength(7);
  expect(atob(saved[0][1])).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg".*aria-label="area".*>rsop</s);
});

test.each([
  ["compare --csv", 1, "minerRevenueMargin"],
  ["compare --per auction", 6, "backlog"],
  ["compare --per phase", 3, "p95Wait"],
  ["compare --per value", 5, "upTo"],
  ["sweep --csv --patience 1,2 --threads 1", 2, "meanWait"],
])("%s is tidy, and carries its inputs, seed and unit", (words, length, column) => {
  const bids = file("gwei.csv", `gas_price\n${Array.from({ length: 50 }, (_, i) => `${i + 1}000000000`).join("\n")}`);
  const flags = "--auctions 6 --shock 2 --seed 7 --mechanism plateau --option margin=0.5";
  const rows = parse(softbid(`${words} ${flags}`, bids).stdout, { columns: true });
  const carried = { name: "plateau", seed: "7", shock: "2", unit: "gwei", amountUnit: "sum of rates in gwei" };
  expect(rows).toMatchObject(Array(length).fill({ ...carried, options: "margin=0.5", [column]: expect.any(String) }));
});

test("softbid/lab gives the commands' JSON", async () => {
  const lab = await import("../dist/lib/lab.js");
  const options = { bidders: 40, blockSize: 10, auctions: 20, mechanisms: ["aimd"], patience: 2, waitCost: 0.1 };
  const flags = `${SMALL} --mechanism aimd --patience 2 --wait-cost 0.1 --json`;
  expect(await lab.compare(options)).toEqual(softbid(`compare ${flags}`).json());
  expect(await lab.simulate(options)).toEqual(softbid(`compare ${flags} --per auction`).json());
  expect(await lab.sweep({ ...options, seed: [1, 2] })).toEqual(softbid(`sweep ${flags} --seed 1,2`).json());
});

test("a long run shows its progress on standard error", () => {
  const pause = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);";
  const slow = file("slow.mjs", readFileSync(EXAMPLE, "utf8").replace("const ranking", `${pause} const ranking`));
  const run = softbid(`compare ${SMALL} --mechanism second-price --json --rule`, slow);
  expect(run.stderr).toMatch(/^Comparing: \d+%$/m);
  expect(run.json().mechanisms).toHaveLength(2);
});

test.each([
  [1, "90000000000"],
  [1000, "9000000000"],
])("tune gives genesis parameters for bids in steps of %i", (step, maxBid) => {
  const bids = file("bids.txt", Array.from({ length: 100 }, (_, i) => step * (i + 1)).join("\n"));
  const run = softbid("tune --block-size 10 --auctions 10 --json", bids);
  const { analysis, ...params } = run.json();
  // The squares of 1 to 90 add up to 247,065, and ten more bids count as 90.
  const ruleOptions = {
    m: expect.any(Number),
    c: expect.closeTo((247_065 / 8100 + 10) / 100, 3),
    L: expect.any(Number),
  };
  expect(params).toEqual({ mechanism: "bayesian", blockSize: 10, maxBid, ruleOptions });
  expect(ruleNamed(params.mechanism).initialTerms({ k: 10 }, params.ruleOptions)).toMatchObject(params.ruleOptions);
  expect(analysis.safety).toHaveLength(3);
  expect(analysis.baseUnitsPerUnit).toBe(Number(maxBid) / (90 * step));
});

test.skipIf(!existsSync(ETHEREUM))("on Ethereum blocks in ../shared, the miner earns about 0.11 caps a slot", () => {
  const { inputs, mechanisms } = softbid(`compare ${ETHEREUM} --block-size 10 --mechanism bayesian --json`).json();
  const [{ minerRevenue, belowFloorAuctions, terms }] = mechanisms;
  const paidShare = 1 - belowFloorAuctions / inputs.auctions;
  expect(terms.c).toBeCloseTo(0.42, 1);
  expect(minerRevenue / paidShare / 10 / inputs.maxBid).toBeCloseTo(0.11, 1);
});

test.each([
  ["audit --mechanism vickrey", 2, /Choose from bayesian, /],
  ["audit --option m=30", 2, /m must be a number from 0 to 20/],
  ["compare --option m=3", 2, /Write RULE\.m/],
  ["compare --mechanism burning-second-price --block-size 1", 2, /block size of at least 2/],
  ["compare --bidders 20000 --shock 2", 2, /Lower --shock/],
  ["compare fees.csv --distribution pareto", 2, /Leave one out/],
  ["compare --html fees.csv", 2, /ends in \.html/],
  ["compare --html missing/report.html", 1, /cannot write/],
  [`compare --rule ${EXAMPLE} --rule ${EXAMPLE}`, 2, /two rules are named part-burnt/],
  ["audit --rule missing.mjs", 1, /no such file/],
  ["compare --bidders 10 --bidders 20", 2, /--bidders is given twice/],
  ["sweep --seed 1,2 --seed 3", 2, /--seed is given twice/],
  ["status --rpc a --rpc b", 2, /--rpc is given twice/],
  ["compare --bidders 10,20", 2, /Give a number/],
  ["sweep --bidders 10,x", 2, /--bidders must be a whole number/],
  ["sweep --block-size 1,2 --mechanism burning-second-price --threads 2", 2, /block size of at least 2/],
  ["tune missing.csv", 1, /no such file/],
])("%s fails in one line", (words, status, message) => {
  const run = softbid(words);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(run.stderr).toMatch(message);
});
