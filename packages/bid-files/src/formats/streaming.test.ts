import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../blocks/assemble.ts";
import { Collector } from "../columns/collector.ts";
import { readBidFiles } from "../index.ts";
import { MAX_BIDS, MAX_ROW_BYTES } from "../limits.ts";
import { faultOf, folderOf, json, read } from "../testing/reading.ts";
import { splitLine } from "./cells.ts";
import { wholeFile } from "./json/containers.ts";
import { JsonStream } from "./json/stream.ts";
import { JsonWalker } from "./json/walker.ts";
import { parseText } from "./parse.ts";

function cutInto(whole, length) {
  return Array.from({ length: Math.ceil(whole.length / length) }, (_, index) =>
    whole.slice(index * length, (index + 1) * length),
  );
}

/** Takes a value of more than `largeBytes` in parts, as the reader does past a few megabytes. */
function blocksOfLarge(text, pieceLength, largeBytes) {
  const collector = new Collector({});
  const stream = new JsonStream(wholeFile(new JsonWalker({}, collector)), largeBytes);
  for (const piece of cutInto(text, pieceLength)) stream.write(piece);
  stream.end();
  return assemble([collector.finish()], {}).blocks.map((block) => [...block]);
}

const BLOCKS = [
  [1, 2, 3, 4, 5, 6],
  [7, 8, 9, 10, 11, 12],
];
const record = (bid) => ({ note: 'a "quoted", [odd] \\ {text} // here', bid });
const rows = BLOCKS.flatMap((bids, block) => bids.map((bid) => [block, bid]));
const asBlocks = BLOCKS.map((bids, number) => ({
  number,
  transactions: bids.map(record),
  withdrawals: bids.map((id) => ({ id })),
}));
const snapshot = (bids) => Object.fromEntries(bids.map((bid) => [`${bid}`.padStart(64, "a"), { fee: bid, vsize: 1 }]));

test.each([
  ["lists", json(BLOCKS)],
  ["blocks in a reply", json({ id: 1, result: asBlocks, error: null })],
  ["documents end to end", asBlocks.map(json).join("\n")],
  ["comments", `// it's [saved\n${json(asBlocks).replaceAll('"bid"', '/* ], " **/ "bid"').replace(/\n]$/, ",]")}`],
  ["mempools by height", json({ ...BLOCKS.map(snapshot) })],
  ["columns", json({ block: rows.map(([block]) => block), bid: BLOCKS.flat() })],
  ["named rows", json({ columns: ["block", "bid"], data: rows })],
  ["an unknown key", json({ page: 1, found: rows.map(([block, bid]) => ({ block, bid })) })],
])("JSON gives the same blocks wherever it is cut: %s", (_, text) => {
  const property = fc.property(
    fc.integer({ min: 1, max: 90 }),
    fc.integer({ min: 110, max: 900 }),
    (pieceLength, largeBytes) => {
      expect(blocksOfLarge(text, pieceLength, largeBytes)).toEqual(BLOCKS);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a fault in a large value is named by its line", () => {
  const text = json({ result: [...BLOCKS[0], "x", 1].map(record) });
  const line = text.split("\n").findIndex((row) => row.includes('"x"')) + 1;
  expect(() => blocksOfLarge(text, 50, 150)).toThrow(expect.objectContaining({ line }));
  expect(() => blocksOfLarge(json(asBlocks).slice(0, -1), 50, 150)).toThrow("ends too soon");
  expect(() => blocksOfLarge(`${json(asBlocks).slice(0, -1)}}`, 50, 150)).toThrow("not valid at }");
});

test.each(["utf8", "utf16le"] as const)("a table in %s gives the same bids wherever it is cut", (encoding) => {
  const text = '\ufeff```csv\r\nname;bid\r\n"Zoë\r\nB";1.234\r\n€;１２,5\r\n```\r\n\x1a';
  const bytes = Buffer.from(text, encoding);
  for (let length = 1; length < 20; length++) {
    const pieces = [bytes.subarray(0, 4), ...cutInto(bytes.subarray(4), length)];
    expect(read(pieces).bids).toEqual([1234, 12.5]);
    expect(faultOf(pieces, { decimal: "point" })).toMatch(/^5: bid "12,5"/);
  }
});

test("a line is split as csv-parse splits it", () => {
  const options = { relax_quotes: true, ltrim: true, skip_records_with_error: true };
  const cell = fc
    .string({ unit: fc.constantFrom(...'a1, "') })
    .chain((text) =>
      fc.constantFrom(
        `"x${text.replaceAll('"', '""')}"`,
        ` "x${text.replaceAll('"', '""')}"`,
        `x${text.replaceAll(/[,"]/g, "")}"`,
      ),
    );
  const property = fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
    const [expected] = parse(cells.join(","), options);
    expect(splitLine(cells.join(","), ",")).toEqual(expected.map((text) => text.trim()));
  });
  fc.assert(property, { seed: 1 });
});

test("progress rises through a folder to 1", async () => {
  const shares: number[] = [];
  const folder = folderOf({ "a.txt": "1\n".repeat(50_000), "b.txt": "2\n".repeat(50_000) });
  await readBidFiles(folder, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted());
  expect(shares).toEqual(expect.arrayContaining([0.5, 1]));
});

test("the bid past the limit is refused as it comes", () => {
  const parser = parseText({}, new Collector({}, { bids: MAX_BIDS - 1 }));
  expect(() => parser.write(Buffer.from("1\n".repeat(50_000)))).toThrow("more than 20,000,000 bids");
});

test("a line or a quote that never ends is refused at the limit", () => {
  const pieces = (start, filler) => [
    Buffer.from(start),
    ...Array(MAX_ROW_BYTES / 1e6 + 1).fill(Buffer.alloc(1e6, filler)),
  ];
  expect(faultOf(pieces("bid\n", "1"))).toMatch(/^2: the line is over the limit of 50 MB/);
  expect(faultOf(pieces(`id,bid\n${"1,2\n".repeat(60)}"`, `${"x".repeat(999)}\n`))).toMatch(/^62: a quote opens here/);
});
