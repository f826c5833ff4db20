import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultOf, json, jsonLines, read } from "../testing/reading.ts";

describe("spreadsheets", () => {
  const clean = "name,bid\nZoë,12.5\nBo,1234.75\nCy,7\n";

  test.each([
    ["a clean file", clean],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(clean, "utf16le").swap16()],
    ["a legacy code page", Buffer.from(clean, "latin1")],
    ["Windows line ends", clean.replaceAll("\n", "\r\n")],
    ["old Mac line ends", clean.replaceAll("\n", "\r")],
    ["tabs", clean.replaceAll(",", "\t")],
    ["spaces", clean.replaceAll(",", "   ")],
    ["pipes and a rule", "| name | bid |\n|---|---|\n| a | 12.5 |\n| b | 1234.75 |\n| c | 7 |"],
    ["semicolons and decimal commas", "sep=;\nname;bid\na;12,5\nb;1.234,75\nc;7"],
    ["quoted decimal commas", 'name,bid\na,"12,5"\nb,"1 234,75"\nc,7'],
    ["thousands and currency", 'name,bid\na,$12.50\nb,"$1,234.75"\nc,$7'],
    ["letter case and padding", 'Name , " BID "\na, 12.5 \nb, "1234.75"\nc,7e0'],
    ["blank rows", ",\n\nname,bid\n\na,12.5\n,\nb,1234.75\n \nc,7\n,\n"],
    ["a title", `Fees, March 2024\n"Draft\n\n${clean}`],
    ["a title that looks like a header", `Bid,\n${clean}`],
    ["a title in brackets", `[2024] Fees\n${clean}`],
    ["a commented header", `# ${clean}`],
    ["a space before a quote", clean.replace("Bo", ' "Bo, Jr"')],
    ["tabs around an empty cell", "a\tb\tbid\n\t\t12.5\nx\t\t1234.75\n\ty\t7"],
    ["a header that repeats", "name,bid\na,12.5\nname,bid\nb,1234.75\nc,7"],
    ["lines quoted whole", clean.replace(/.+/g, '"$&"')],
    ["full-width digits", clean.replace("12.5", "１２．５")],
    ["a row of totals", `${clean}Total,1254.25\n`],
    ["one number a line", "# bids\n12.5\n\n1234.75\n7"],
    ["one number a line, with decimal commas", "12,5\n1234,75\n7"],
    ["one number a line, with trailing commas", "12.5,\n1234.75,\n7,"],
    ["one column under any heading", "amount\n12.5\n1234.75\n7"],
    ["one column under a block's name", "auction\n12.5\n1234.75\n7"],
    ["one bid column with decimal commas", "Bid\n12,5\n1234,75\n7"],
  ])("%s", (_, content) => {
    expect(read(content)).toMatchObject({ bids: [12.5, 1234.75, 7], hasBlocks: false });
  });

  test.each([
    ["bid\n1\nTotal bids\n", {}, /^3: bid "Total bids" is not a number/],
    ['note,bid\r\n"two\r\nlines",1\r\n\r\nx,12abc\r\n', {}, /^5: bid "12abc" is not a number/],
    ["Title\n\nid,bid\n1,-3", {}, /^4: bid "-3" is negative/],
    ["id,bid\n1,2\n2,", {}, /^3: bid is empty/],
    ["NaN\n1", {}, /^1: the bid "NaN" is not a number/],
    ["#DIV/0!\n1", {}, /^1: the bid "#DIV\/0!"/],
    ["1\n1e999", {}, /^2: .* is above the limit/],
    ["id,bid\n1,2\n2,3,5", {}, /^3: the row has 3 cells, not 2/],
    ['id,bid\n1,2\n"2,3\n4,5', {}, /^3: a quote opens here/],
    ["id;bid\n1;2,5\n2;3.5", {}, /^3: .* in a file with a decimal comma/],
    ['id,bid\n1,"1,234"', {}, /^2: .*--decimal comma or --decimal point/],
    ["fee,weight\n1,0", {}, /^2: weight "0" is too small/],
    ["block,bid\n1,5\nabout 1,6", {}, /^3: the block "about 1"/],
    ["Fee (mBTC),weight\n1,4", {}, /among Fee \(mBTC\), weight.*--column/],
    ["bid,bid\n1,2", {}, /two columns are named bid.*--column 1/],
    ["# id,amount\n1,2\n2,3", {}, /among # id, amount/],
    ["5\nnot a number\nnor this", {}, /^2: the bid "not a number"/],
    ["id,amount\n1,2", {}, /among id, amount.*--column/],
    ["id,bid\n1,2", { column: "tip" }, /no "tip" among id, bid/],
    ["a,1,2\nb,3,4", {}, /no header.*--header.*--column/],
    ["bid\n\x1b[2J", {}, /^2: bid " \[2J"/],
  ])("refuses %j", (content, options, message) => {
    expect(faultOf(content, options)).toMatch(message);
  });

  test.each([
    ["Title\nid,bid\n1,2", "Took 1 line above the table for a title."],
    ["about 3\n1\n2", 'Took "about 3" for a heading.'],
    ["id,bid\n1,2\nTotal,2", "Left out 1 row of totals, from line 3."],
    ["id;bid\n1;1,234", "Took the comma in 1,234 for the decimal mark (see --decimal)."],
    ["block,bid\n1,2\n,3", "Put 1 bid with no block number in a separate block."],
  ])("says what it assumed in %j", (content, remark) => {
    expect(read(content).remarks).toEqual([remark]);
  });

  test.each([
    ['id,bid\n1,"1,234"', { decimal: "comma" }, [1.234]],
    ['id,bid\n1,"1,234"', { decimal: "point" }, [1234]],
    ["bid,Tip Amount\n1,2", { column: "tip_amount" }, [2]],
    ["bid,tip\n1,2", { column: "2" }, [2]],
    ["a,1,2\nb,3,4", { column: "3" }, [2, 4]],
    ['"a,10,8,"\n"b,30,4,a;c"', { header: "id,fee,weight,parents" }, [5, 30]],
  ])("reads %j with %j", (content, options, bids) => {
    expect(read(content, options).bids).toEqual(bids);
  });

  test("any bids survive any separator and decimal mark", () => {
    const amounts = fc.array(fc.double({ min: 0, max: 1e30, noNaN: true }), { minLength: 1 });
    const property = fc.property(amounts, fc.constantFrom(...",;\t|"), fc.constantFrom(...".,"), (rest, gap, mark) => {
      const bids = [0.5, ...rest];
      const rows = bids.map((bid, id) => `${id}${gap}"${String(bid).replace(".", mark)}"`);
      expect(read([`id${gap}bid`, ...rows].join("\n")).bids).toEqual(bids);
    });
    fc.assert(property, { seed: 1 });
  });

  test("any text gives valid bids or a message", () => {
    const pieces = [...',;\t\n\n\n"[]{}:. -#', "bid", '"bid"', "fee", "size", "12", "0x1f", "null", '"result"', "x"];
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { size: "medium" }), (parts) => {
      const text = parts.join("");
      expect(faultOf(text) !== undefined || read(text).bids.every((bid) => bid >= 0 && bid < Infinity)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("Ethereum", () => {
  // 0x77359400 wei is 2 gwei, and 0x3b9aca00 is 1.
  const modern = { gasPrice: "0x3b9aca00", maxFeePerGas: "0x77359400", accessList: [] };
  const legacy = { gasPrice: "0x3b9aca00" };
  const block = (number, ...transactions) => ({ number, size: "0x1", transactions, withdrawals: [{ amount: "0x1" }] });
  const reply = (result) => ({ jsonrpc: "2.0", id: 1, result });
  const blocks = [block("0x9", modern, legacy), block("0xa"), block("0xb", modern)];
  const transactions = [modern, legacy, modern].map((tx, index) => ({ ...tx, blockNumber: index < 2 ? "0x9" : "0xb" }));

  test.each([
    ["blocks", json(blocks)],
    ["a batch of replies", json(blocks.map(reply))],
    ["a reply a line", jsonLines(blocks.map(reply))],
    ["indented replies end to end", blocks.map(reply).map(json).join("\n")],
    ["transactions", json(transactions)],
    ["transactions in replies", jsonLines(transactions.map(reply))],
    ["comments and a trailing comma", `// saved\n${json(transactions).replace(/\n]$/, ",]")}`],
    ["ethereum-etl", "block_number,gas_price,max_fee_per_gas\n9,1,2000000000\n9,1000000000,\n11,1,2000000000"],
    ["a max fee of 0 or NULL", "block_number,gas_price,max_fee_per_gas\n9,2e9,0\n9,1e9,NULL\n11,1,2e9"],
    ["a sheet in gwei", "Block,Gas Price (Gwei)\n9,2\n9,1\n11,2"],
    [
      "BigQuery's JSON",
      jsonLines([
        { block_number: "9", gas_price: "1", max_fee_per_gas: "2000000000" },
        { block_number: "9", gas_price: "1000000000", max_fee_per_gas: null },
        { block_number: "11", gas_price: "2000000000" },
      ]),
    ],
  ])("%s", (_, content) => {
    expect(read(content)).toMatchObject({ unit: "gwei", bids: [2, 1, 2], blocks: [[2, 1], [2]], hasBlocks: true });
  });

  test("rows in no order are grouped by rising block", () => {
    expect(read("block_number,gas_price\n10,1e9\n9,2e9\n10,3e9")).toMatchObject({
      bids: [1, 2, 3],
      blocks: [[2], [1, 3]],
    });
  });

  test("a chosen gas column is still in gwei", () => {
    expect(read(json(reply(modern)), { column: "gas_price" })).toMatchObject({ unit: "gwei", bids: [1] });
  });

  test("a bid wins over a gas price", () => {
    expect(read(json({ ...modern, bid: 7 })).bids).toEqual([7]);
  });

  test.each([
    [json(reply(block("0x1", `0x${"ab".repeat(32)}`))), /^8: .*by hash.*Pass true/],
    [jsonLines([reply(modern), reply(null)]), /^2: the node answered with no result/],
    [json({ error: { message: "rate limited" } }), /the error "rate limited"/],
    [json([legacy, { hash: "0x1", gasPrice: "0xzz" }]), /^7: gasPrice "0xzz" is not a number/],
    [json([legacy, { hash: "0x1" }]), /^5: found no bid.* among hash/],
    [json([legacy, { bid: 1 }]), /^6: the unit changes from "gwei"/],
    [json([legacy, legacy]).slice(0, -2), /^7: the JSON ends too soon/],
    ['{"bid":1}\n\n{"bid":2\n{"bid":3}', /^3: the JSON ends too soon/],
    ['[\n{"bid":1},\n{"bid":NaN}]', /^3: bid is empty/],
    ['[\n{"bid":1},\n{"bid":nope}]', /^3: the JSON is not valid at nope/],
    ['[{"bid":1},\n{}]', /^2: the record is empty/],
    ['{"bid":true}', /^1: bid "true" is not a number/],
    ["[".repeat(100_000), /nests more than 32 deep/],
  ])("refuses bad JSON %#", (content, message) => {
    expect(faultOf(content)).toMatch(message);
  });
});

describe("Bitcoin", () => {
  const mempool = (entry) => ({ aa: entry(0.00002, 200, 5), bb: entry(0.00000423, 141, 6), cc: entry(0, 100, 6) });
  const modern = mempool((base, vsize, height) => ({ vsize, weight: 4 * vsize, height, fees: { base, modified: 1 } }));

  test.each([
    ["fee and size", json(mempool((fee, size, height) => ({ size, fee, height, depends: [] })))],
    ["fee and vsize", json(mempool((fee, vsize) => ({ size: 999, vsize, fee, fees: { base: fee } })))],
    ["fees and weight", json(modern)],
    ["a reply", json({ result: modern, error: null, id: "curl" })],
    ["a table in satoshis", "tx_id,fee,weight,parents\naa,2000,800,\nbb,423,564,aa;cc\ncc,0,400,"],
    ["a table in BTC", "fee,vsize\n0.00002,200\n0.00000423,141\n0,100"],
    ["points between thousands", "fee\tweight\n4.000\t1.600\n423\t564\n0\t400"],
    ["points between thousands in the fee alone", "fee\tweight\n2.000\t800\n423\t564\n0\t400"],
    ["commas between thousands in the fee alone", "fee\tweight\n2,000\t800\n423\t564\n0\t400"],
    ["BigQuery", "size,virtual_size,fee\n999,200,2000\n999,141,423\n999,100,0"],
  ])("%s", (_, content) => {
    expect(read(content)).toMatchObject({ unit: "sat/vB", bids: [10, 3, 0], hasBlocks: false });
  });

  test("mempools by height keep the file's order in bids, and rise in blocks", () => {
    const content = `{"8": ${json(modern)}, "7": {"dd": {"fee": 0.00001, "size": 500}}}`;
    expect(read(content)).toMatchObject({ bids: [10, 3, 0, 2], blocks: [[2], [10, 3, 0]] });
  });

  test("each of several snapshots is a block", () => {
    expect(read(jsonLines([modern, modern])).blocks).toHaveLength(2);
  });
});

describe("Softbid's own output", () => {
  const rows = [
    { auction: 4, position: 0, sender: "a", bid: "1500", paid: "-3" },
    { auction: 4, position: 1, sender: "b", bid: null, paid: null },
    { auction: 5, position: 0, sender: "a", bid: "25", paid: "0" },
  ];
  const csv = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => row.join(",")).join("\n");

  test.each([csv, csv.replaceAll(",", ";").replace("1500", "1.500"), jsonLines(rows)])(
    "an export is grouped by auction %#",
    (content) => {
      expect(read(content)).toMatchObject({ unit: "base units", blocks: [[1500], [25]], unrevealed: 1 });
    },
  );

  test("auctions, of which one has no bids yet", () => {
    const auctions = [
      { height: 1, maxBid: "9", bids: [{ sender: "a", bid: "5" }] },
      { height: 2, maxBid: "9", bids: null },
    ];
    expect(read(jsonLines(auctions)).blocks).toEqual([[5]]);
  });
});
