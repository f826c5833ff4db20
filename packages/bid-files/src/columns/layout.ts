import { ContentError, printable } from "../messages.ts";
import type { BidFileOptions, FeeUnit } from "../options.ts";
import { type BlockFields, findBlockFields } from "./block-fields.ts";
import { bareKey, type Field, findColumn, findExactly, findFields, toField } from "./fields.ts";
import type { BlockLabel } from "./values.ts";

interface BidFields {
  /** How a bid is worked out from a row: as written, as a gas price, or as a fee over a size. */
  readonly kind: "plain" | "gas" | "feeRate";
  /** For `gas`, the prices in order of preference. For `feeRate`, the fee and then the size. */
  readonly fields: readonly Field[];
  /** Whether one cell holds several, as in Softbid's table of auctions. */
  readonly isList?: boolean;
  /** Whether they are the percentiles by which `getblockstats` sums up a block. */
  readonly isSummary?: boolean;
  readonly remark?: string;
}

export interface Layout extends BidFields, BlockFields {
  /** What a bid's size may come from, in order of preference. */
  readonly sizes: readonly Field[];
  /** The transaction's hash, by which a repeat is known. */
  readonly id?: Field;
  /** The weight of the block that a summary describes. */
  readonly blockWeight?: Field;
  /** What may show a row to be a coinbase: a flag, a type, or the position in the block. */
  readonly coinbaseMarks: readonly Field[];
  /** Softbid's own exports leave the bid blank where a commitment was never revealed. */
  readonly isExport: boolean;
}

/** One row or record, before its numbers are read. It holds good only while it is being added. */
export interface Entry {
  readonly layout: Layout;
  /** The block of the list or object that holds it. */
  readonly block?: BlockLabel;
  at(field: Field): unknown;
  /** Slow in JSON, where it takes a second pass. */
  line(field?: Field): number;
}

const MAX_FEES = ["maxfeepergas", "gasfeecap"];
const GAS_PRICES = [...MAX_FEES, "gasprice", "maxpriorityfeepergas", "gastipcap", "effectivegasprice"];
const GAS_AMOUNTS = ["gasused", "gas", "gaslimit"];
const FEES = ["feesbase", "fee", "fees"];
const FEE_RATES = ["feerate", "feepervbyte", "feepervsize", "feeperbyte"];
/** Bitcoin Core ranks by virtual size, which it raises above a quarter of the weight for many signatures. */
const SIZES = ["vsize", "virtualsize", "vbytes", "weight", "size"];
const POSITIONS = ["txindex", "transactionindex", "position", "index"];
const IDS = ["transactionhash", "txhash", "txnhash", "txid", "hash"];
const GAS_UNIT = /^(g?wei|eth)$/;
const FEE_UNIT = /^(btc|sats?|satoshis?)$/;
const SIZE_UNIT = /^(v?b|v?bytes|wu)$/;

/** Undefined if the names hold no bid, or not the wanted column. */
export function chooseLayout(names: readonly string[], options: BidFileOptions, inMempool = false): Layout | undefined {
  const fields = names.map(toField);
  const wanted = options.column === undefined ? undefined : findColumn(fields, options.column);
  const bid = options.column === undefined ? findBid(fields) : wanted && asColumn(wanted);
  return bid && complete(bid, fields, options, inMempool);
}

/** For a column that is known by its place, or a list of bare numbers. */
export function layoutAt(names: readonly string[], index: number, options: BidFileOptions): Layout {
  const fields = names.map(toField);
  return complete(asColumn(fields[index]), fields, options, false);
}

export function holdsBid(names: readonly string[], column?: string): boolean {
  return chooseLayout(names, { column }) !== undefined;
}

/** Whether the bids are gas prices with no max fee beside them. */
export function lacksMaxFee({ kind, fields }: Layout): boolean {
  return kind === "gas" && bareKey(fields[0]) === "gasprice";
}

function asColumn(field: Field): BidFields {
  const isGas = GAS_PRICES.includes(bareKey(field)) && /^g?wei$/.test(field.unit ?? "wei");
  return { kind: isGas ? "gas" : "plain", fields: [field] };
}

function findBid(fields: readonly Field[]): BidFields | undefined {
  const bid = findColumn(fields, "bid");
  if (bid) return { kind: "plain", fields: [bid] };
  const auction = findExactly(fields, ["bids", "height", "mechanism"]);
  if (auction.length === 3) return { kind: "plain", fields: [auction[0]], isList: true };
  const [percentiles] = findExactly(fields, ["feeratepercentiles"]);
  if (percentiles)
    return { kind: "plain", fields: [{ ...percentiles, unit: "sat/vB" }], isList: true, isSummary: true };

  const prices = (keys: string[]) =>
    findFields(fields, keys)
      .filter(({ unit = "wei" }) => GAS_UNIT.test(unit))
      .slice(0, 1);
  const offered = [...prices(MAX_FEES), ...prices(["gasprice"])];
  if (offered.length > 0) return { kind: "gas", fields: offered };
  for (const find of [findExactly, findFields]) {
    const fee = find(fields, FEES).find(({ unit = "sat" }) => FEE_UNIT.test(unit));
    const size = find(fields, SIZES).find(({ unit = "vb" }) => SIZE_UNIT.test(unit));
    if (fee && size) return { kind: "feeRate", fields: [fee, size] };
  }
  const paid = prices(["effectivegasprice"]);
  if (paid.length > 0)
    return { kind: "gas", fields: paid, remark: "A receipt's price is what was paid, which may be less than the bid." };
  const [rate] = findFields(fields, FEE_RATES);
  return rate && { kind: "plain", fields: [rate] };
}

function complete(found: BidFields, fields: readonly Field[], options: BidFileOptions, inMempool: boolean): Layout {
  const bid = options.unit ? inUnit(found, options.unit) : found;
  const isFeeRate = bid.kind === "feeRate";
  const blockFields = findBlockFields(
    fields.filter(({ index }) => index !== found.fields[0].index),
    options.blockColumn,
    isFeeRate ? { inMempool } : undefined,
  );
  const gas = findFields(fields, GAS_AMOUNTS);
  const others = [...findExactly(fields, ["bidslots", "slots"]), ...findFields(fields, SIZES)].slice(0, 1);
  const marks = ["iscoinbase", "coinbase", ...(blockFields.block?.key === "blockid" ? ["type"] : [])];
  return {
    ...bid,
    ...blockFields,
    sizes: isFeeRate ? [bid.fields[1]] : gas.length > 0 ? gas : others,
    id: bid.isList ? undefined : findExactly(fields, IDS).find(({ index }) => index !== found.fields[0].index),
    blockWeight: bid.isSummary ? findExactly(fields, ["totalweight"])[0] : undefined,
    coinbaseMarks: findExactly(fields, [...marks, ...(isFeeRate && blockFields.block ? POSITIONS : [])]),
    isExport: findExactly(fields, ["auction", "position", "sender"]).length === 3,
  };
}

function inUnit(bid: BidFields, unit: FeeUnit): BidFields {
  const [first, ...rest] = bid.fields;
  if (bid.kind === "feeRate" && FEE_UNIT.test(unit)) return { ...bid, fields: [{ ...first, unit }, ...rest] };
  if (bid.kind !== "feeRate" && GAS_UNIT.test(unit)) {
    return { ...bid, kind: "gas", fields: bid.fields.map((field) => ({ ...field, unit })) };
  }
  const fault = `--unit ${unit} does not fit ${printable(first.name) || "a list of numbers"}`;
  throw new ContentError(`${fault}. Give wei, gwei or eth for a gas price, and sat or btc for a fee beside a size.`);
}
