import type { Timeline } from "./bid-file.ts";

/** How a bid is worked out from a row: as written, as a gas price, or as a fee over a size. */
type BidKind = "plain" | "gas" | "feeRate";

export interface Field {
  readonly name: string;
  readonly index: number;
  /** The name without case, punctuation or unit, so that `gasPrice` and `Gas price (gwei)` are alike. */
  readonly key: string;
  /** The unit that the name states, in lower case. */
  readonly unit?: string;
}

export interface Layout {
  readonly kind: BidKind;
  /** For `gas`, the prices in order of preference. For `feeRate`, the fee and then the size. */
  readonly fields: readonly Field[];
  readonly block?: Field;
  /** The sizes, in order of preference. */
  readonly sizes?: readonly Field[];
  readonly times?: Record<keyof Timeline, Field | undefined>;
  /** Softbid's own exports leave the bid blank where a commitment was never revealed. */
  readonly isExport: boolean;
  /** In Softbid's table of auctions, one cell holds all of an auction's bids, with spaces between. */
  readonly isList?: boolean;
}

const GAS_BIDS = ["maxfeepergas", "gasprice"];
const GAS_PRICES = [...GAS_BIDS, "maxpriorityfeepergas", "effectivegasprice", "receipteffectivegasprice"];
const FEES = ["feesbase", "fee", "fees"];
const SIZES = ["weight", "vsize", "virtualsize", "vbytes", "size"];
const BLOCKS = ["auction", "blocknumber", "blockheight", "block", "height"];
const FEE_UNIT = /^(btc|sats?|satoshis?)$/;
const SIZE_UNIT = /^(v?b|v?bytes|wu)$/;
const STATED_UNIT = /\s?[([]([^()[\]]{1,20})[)\]]$|(g?wei|btc|sats?|satoshis?)$/i;

function toField(name: string, index: number): Field {
  const stated = STATED_UNIT.exec(name.trim());
  const key = (stated ? name.trim().slice(0, stated.index) : name).toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return { name, index, key, unit: (stated?.[1] ?? stated?.[2])?.toLowerCase() };
}

/** Undefined if the names hold no bid, or not the wanted column. */
export function chooseLayout(names: readonly string[], column?: string): Layout | undefined {
  const fields = names.map(toField);
  const find = (keys: readonly string[]) => keys.flatMap((key) => fields.find((field) => field.key === key) ?? []);
  const isExport = find(["auction", "position", "sender"]).length === 3;
  const layout = (kind: BidKind, used: Field[]) => ({
    kind,
    fields: used,
    block: find(BLOCKS)[0],
    isExport,
    sizes: kind === "feeRate" ? [used[1]] : find(["slots", "gasused", "receiptgasused", "gas", "gaslimit", ...SIZES]),
    times: {
      arrivalSeconds: find(["firstseen", "timestampms", ...(kind === "feeRate" ? ["time"] : [])])[0],
      arrivalHeights: find(["firstseenheight", ...(find(["depends"]).length > 0 ? ["height"] : [])])[0],
      includedSeconds: find(["includedblocktime", "includedblocktimestampms"])[0],
      includedHeights: find(["includedheight", "includedatblockheight"])[0],
    },
  });

  if (column !== undefined) {
    const field = findColumn(fields, column);
    return field && layout(kindOf(field), [field]);
  }
  const bid = findColumn(fields, "bid");
  if (bid) return layout("plain", [bid]);
  if (find(["height", "mechanism", "bids"]).length === 3) return { ...layout("plain", find(["bids"])), isList: true };
  const gasPrices = find(GAS_BIDS).filter((field) => kindOf(field) === "gas");
  if (gasPrices.length > 0) return layout("gas", gasPrices);
  const fee = find(FEES).find(({ unit = "sat" }) => FEE_UNIT.test(unit));
  const size = find(SIZES).find(({ unit = "vb" }) => SIZE_UNIT.test(unit));
  return fee && size && layout("feeRate", [fee, size]);
}

function kindOf({ key, unit = "wei" }: Field): BidKind {
  return GAS_PRICES.includes(key) && /^g?wei$/.test(unit) ? "gas" : "plain";
}

function findColumn(fields: readonly Field[], column: string): Field | undefined {
  const { key } = toField(column, 0);
  return fields.find(({ name }) => name === column) ?? fields.find((field) => key !== "" && field.key === key);
}

/** For a column that is known by its place, or a list of bare numbers. */
export function singleField(name: string, index = 0): Layout {
  const field = toField(name, index);
  return { kind: kindOf(field), fields: [field], isExport: false };
}
