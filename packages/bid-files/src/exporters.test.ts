import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readBidFiles } from "./index.ts";
import { faultOf, json, jsonLines, read } from "./testing/reading.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures/", import.meta.url));
const EXPECTED = JSON.parse(readFileSync(`${FIXTURES}expected.json`, "utf8"));

async function summaryOf(name, options = {}) {
  const { bids, blocks, unit } = await readBidFiles(FIXTURES + name, options);
  return { bids: [...bids], blocks: blocks.map(({ length }) => length), unit };
}

describe("the reference files", () => {
  test.each(Object.keys(EXPECTED))("%s", async (name) => {
    const { options, ...expected } = EXPECTED[name];
    expect(await summaryOf(name, options)).toMatchObject(expected);
  });

  test("a row that ends in Bid is not a header", async () => {
    await expect(summaryOf("cell-ends-in-bid.csv")).rejects.toThrow(
      "among Txhash, DateTime (UTC), TxnFee(ETH), Method. Pick one of these with --column.",
    );
    expect(faultOf("hash,value,method\n0xa,1,Bid\n0xb,2,3")).toMatch(/among hash, value, method/);
  });

  test("whole gwei earn a warning that names --unit", async () => {
    const { remarks } = await readBidFiles(`${FIXTURES}whole-gwei.csv`);
    expect(remarks.join()).toMatch(/Warning: a typical bid of 3.5e-8 gwei .* in wei.*--unit gwei/);
  });
});

describe("Ethereum exports", () => {
  const rows = [
    [9, 2e9],
    [9, 1e9],
    [11, 3e9],
  ];
  const table = (header, line = (block, wei) => `${block},${wei}`) =>
    [header, ...rows.map(([block, wei]) => line(block, wei))].join("\n");
  const records = (make = (block, wei): unknown => ({ block_number: block, gas_price: wei })) =>
    rows.map(([block, wei]) => make(block, wei));
  const wrapped = (wrap) => json(records((block, wei) => ({ blockNumber: wrap(block), gasPrice: wrap(wei) })));
  const hex = (number) => `0x${number.toString(16)}`;
  const byBlock = (make) => jsonLines([make(9, [{ gasPrice: 2e9 }, { gasPrice: 1e9 }]), make(11, [{ gasPrice: 3e9 }])]);
  const names = ["block_number", "gas_price"];

  test.each([
    ["Etherscan's table", table('"Blockno","Gas Price (ETH)"', (block, wei) => `"${block}","${wei / 1e18}"`)],
    [
      "Etherscan's API",
      json({
        status: "1",
        message: "OK",
        result: records((block, wei) => ({ blockNumber: `${block}`, gasPrice: `${wei}` })),
      }),
    ],
    ["Dune's API", json({ query_id: 1, result: { rows: records(), metadata: { column_names: names } } })],
    [
      "Blockchair",
      `${table("block_id\ttype\tgas_price", (block, wei) => `${block}\tcall\t${wei}`)}\n11\tsynthetic_coinbase\t\\N`,
    ],
    ["BigQuery's receipts", table("block_number,receipt_effective_gas_price")],
    ["a join", table("tx.block_number,tx.gas_price")],
    [
      "a nested transaction",
      jsonLines(records((block, wei) => ({ block: { number: block }, transaction: { gasPrice: wei } }))),
    ],
    [
      "blocks known only by hash",
      table("block_hash,gas_price", (block, wei) => `0x${`${block}`.padEnd(64, "f")},${wei}`),
    ],
    ["ethers 4", wrapped((number) => ({ _hex: hex(number), _isBigNumber: true }))],
    ["BigInts as text", wrapped((number) => `${number}n`)],
    ["MongoDB", wrapped((number) => ({ $numberLong: `${number}` }))],
    ["web3.py's values in a table", table("blockNumber,gasPrice", (block, wei) => `${block},HexBytes('${hex(wei)}')`)],
    [
      "ethers' values in a table",
      table("blockNumber,gasPrice", (block, wei) => `${block},"{'type': 'BigNumber', 'hex': '${hex(wei)}'}"`),
    ],
    [
      "ethers 6's blocks",
      byBlock((number, list) => ({ number, transactions: [`0x${"a".repeat(64)}`], prefetchedTransactions: list })),
    ],
    ["a list under any key", byBlock((blockNumber, included) => ({ blockNumber, miner: "0x1", included }))],
    ["a numbered wrapper", byBlock((block_number, data) => ({ block_number, data }))],
    ["a block beside its transactions", byBlock((number, txs) => ({ block: { number }, txs }))],
    ["Python's NaN", jsonLines(records()).replaceAll("}", ', "max_fee_per_gas": NaN}')],
    ["pandas' columns", '{"block_number":{"0":9,"1":9,"2":11},"gas_price":{"0":2e9,"1":1e9,"2":3e9}}'],
    ["pandas' lists", json({ block_number: [9, 9, 11], gas_price: [2e9, 1e9, 3e9] })],
    ["pandas' split", json({ columns: names, index: [0, 1, 2], data: rows })],
    ["pandas' index", json({ ...records() })],
    ["pandas' table", json({ schema: { fields: names.map((name) => ({ name })) }, data: records() })],
    ["pandas' floats", table(",block_number,gas_price", (block, wei) => `0,${block}.0,${wei}.0`)],
    ["rows under a header row", json([names, ...rows])],
    ...["<nil>", "nil", "<NA>", "(null)", "[NULL]", "undefined", "#N/A", "-"].map((none) => [
      `a max fee of ${none}`,
      table("block_number,gas_price,max_fee_per_gas", (block, wei) => `${block},${wei},${none}`),
    ]),
  ])("%s", (_, content) => {
    const { unit, blocks } = read(content);
    expect(unit).toBe("gwei");
    expect(blocks).toEqual([[2, 1], [3]].map((block) => block.map((bid) => expect.closeTo(bid, 12))));
  });

  test.each([
    [json(rows), { header: names.join() }],
    [table("batch,gas_price"), { blockColumn: "batch" }],
    [table("batch,price"), { blockColumn: "1", column: "price", unit: "wei" as const }],
    [json(records((batch, gasPrice) => ({ batch, gasPrice }))), { blockColumn: "batch" }],
    [byBlock((batch, data) => ({ batch, data })), { blockColumn: "batch" }],
  ])("flags say what the file does not %#", (content, options) => {
    expect(read(content, options).blocks).toEqual([[2, 1], [3]]);
  });

  test.each([
    [table("batch,gas_price"), { blockColumn: "lot" }, /no "lot" among batch\. .*--block-column/],
    [json(records()), { blockColumn: "lot" }, /^2: found no "lot" among block_number, gas_price/],
    [table("batch,gas_price"), { unit: "btc" as const }, /--unit btc does not fit gas_price/],
    [json({ block_number: [9], gas_price: [1, 2] }), {}, /block_number and gas_price differ in length/],
    [json({ columns: names, data: [[9]] }), {}, /the row has 1 values?, not 2/],
    [json({ id: 1, mined: records(), dropped: records() }), {}, /under each of mined, dropped/],
  ])("refuses %#", (content, options, message) => {
    expect(faultOf(content, options)).toMatch(message);
  });
});

describe("Bitcoin exports", () => {
  const esplora = (fee, height, is_coinbase = false) => ({
    vin: [{ is_coinbase }],
    size: 999,
    weight: 400,
    fee,
    status: height ? { confirmed: true, block_height: height } : { confirmed: false },
  });
  const explorer = (fee, n = 0) => ({ fee, weight: 400, inputs: [{ prev_out: { n } }] });
  const block = (height, ...fees) => ({
    height,
    fee: 1,
    size: 1,
    tx: [explorer(0, 0xffff_ffff), ...fees.map((fee) => explorer(fee))],
  });

  test.each([
    ["Esplora", json([esplora(0, 7, true), esplora(200, 7), esplora(100, 7), esplora(300, 8)])],
    ["Esplora through pandas", "fee,weight,status.block_height\n200,400,7.0\n100,400,7.0\n300,400,8.0\n900,400,"],
    ["blocks with a fee and size of their own", jsonLines([block(7, 200, 100), block(8, 300)])],
    [
      "BigQuery",
      "block_number,virtual_size,is_coinbase,fee\n7,1,true,0\n7,100,false,200\n7,100,false,100\n8,100,false,300",
    ],
    ["a coinbase known by its place", "height,tx_index,vsize,fee\n7,0,1,0\n7,1,100,200\n7,2,100,100\n8,1,100,300"],
    [
      "records with a height",
      json(
        [
          [7, 200],
          [7, 100],
          [8, 300],
        ].map(([height, fee]) => ({ height, fee, vsize: 100 })),
      ),
    ],
  ])("%s", (_, content) => {
    expect(read(content)).toMatchObject({ unit: "sat/vB", blocks: [[2, 1], [3]] });
  });

  test("a transaction that is not yet mined is in no block", () => {
    const { bids, blocks, remarks } = read(json([esplora(200, 7), esplora(900, 0), esplora(300, 8)]));
    expect({ bids, blocks }).toEqual({ bids: [2, 9, 3], blocks: [[2], [3]] });
    expect(remarks).toContain("Left 1 bid out of the blocks, as never included.");
  });
});

test.each([
  ["block_time,gas_price\n2024-01-01,1e9", "Did not take block_time to name the blocks (see --block-column)."],
  ["fee,vsize,height,depends\n9,1,5,", "Took height for the height on arrival, not a block (see --block-column)."],
  ["fee,vsize,height\n9,1,5", "Took the blocks from height."],
  ["[[1, 2], [3]]", "Took each list or snapshot in the JSON for a block."],
  ["is_coinbase,fee,size\n1,0,1\n0,5,1", "Left out 1 coinbase."],
  ["fee,vsize\n1000.5,100", expect.stringMatching(/^Warning: .* in BTC. If it is not, pass --unit sat\.$/)],
  ["gas_price\n0.00000002", expect.stringMatching(/^Warning: .* in gwei.*--unit eth\.$/)],
])("says what it made of %j", (content, remark) => {
  expect(read(content).remarks).toContainEqual(remark);
});
