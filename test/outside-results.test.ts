/** The lab against results that others have published. Each is an example program. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";

const TRACE = "../shared/fees/bitcoin-trace.csv";

function example(name, ...args) {
  const output = execFileSync(process.execPath, [`examples/market/${name}.mjs`, ...args], { encoding: "utf8" });
  return output.trim().split("\n");
}

const figuresOf = (name) => example(name).map((line) => Number(line.split(": ")[1]));

test("abm1559's three base fees are met within 2%", () => {
  const ratios = figuresOf("abm1559").map((baseFee, run) => baseFee / [11.74, 15.03, 17.41][run]);
  expect(ratios.map((ratio) => Math.abs(ratio - 1) < 0.02)).toEqual([true, true, true]);
});

test("EIP-1559's mean block lies between the target and about 6% above it", () => {
  const sizes = figuresOf("block-sizes");
  expect(sizes).toHaveLength(6);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(1);
  expect(Math.max(...sizes)).toBeGreaterThan(1.05);
  // Blocks that are only ever empty or full balance at 2·ln(8/7)/ln(9/7) times the target.
  expect(Math.max(...sizes)).toBeLessThan(1.0627);
});

test("blob fees are go-ethereum's", () => {
  expect(example("blob-fee")).toEqual(["0: 1", "2314057: 1", "2314058: 2", "10485760: 23"]);
});

test.skipIf(!existsSync(TRACE))("the Bitcoin trace in ../shared replays beside its recorded waits", () => {
  const [recorded, roomy, tight] = example("bitcoin-trace", TRACE, "4000", "1000").map((line) =>
    /served (\S+), mean (\S+),/.exec(line).slice(1).map(Number),
  );
  expect(recorded[0]).toBeCloseTo(6345 / 6536, 2);
  expect(roomy[1]).toBeLessThan(tight[1]);
});
