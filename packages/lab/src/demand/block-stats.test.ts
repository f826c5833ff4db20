import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compare, simulate } from "../public.ts";

function file(content) {
  const folder = mkdtempSync(join(tmpdir(), "softbid-stats-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "input"), content);
  return join(folder, "input");
}

test("a block of getblockstats brings its share of the bidders, with values through its percentiles", async () => {
  const blocks = [
    { height: 7, total_weight: 4e6, feerate_percentiles: [10, 20, 30, 50, 100] },
    { height: 8, total_weight: 0, feerate_percentiles: [0, 0, 0, 0, 0] },
    { height: 9, total_weight: 1e6, feerate_percentiles: [2, 2, 2, 2, 2] },
  ];
  const path = file(blocks.map((block) => JSON.stringify(block)).join("\n"));
  const { rows, inputs } = await simulate({ path, bidders: 8000, mechanism: "second-price", per: "user" });
  const valuesAt = (index) => rows.filter(({ auction }) => auction === index).map(({ value }) => value);
  expect(inputs).toMatchObject({ replayed: true, auctions: 3, unit: "sat/vB" });
  expect([1, 2, 3].map((index) => valuesAt(index).length)).toEqual([8000, 0, 2000]);
  const shareUpTo = (rate) => valuesAt(1).filter((value) => value <= rate).length / 8000;
  expect([9.9, 10, 40, 99.9, 100].map(shareUpTo)).toEqual(
    [0, 0.1, 0.625, 0.9, 1].map((share) => expect.closeTo(share, 1.5)),
  );
  expect(new Set(valuesAt(3))).toEqual(new Set([2]));
});

test("times that are only guessed to be arrivals do not stop a run with patience", async () => {
  const path = file("timestamp,bid\n1700000001,2\n1700000020,3");
  const notes: string[] = [];
  await compare({ path, patience: 1, mechanism: "second-price", auctions: 2 }, { note: (text) => notes.push(text) });
  expect(notes.join()).toMatch(/replayed only with --block-seconds/);
  expect((await compare({ path, blockSeconds: 12, mechanism: "second-price" })).inputs.arrivals).toBe("file");
});
