import { ContentError, listNames, printable } from "../messages.ts";
import { type Field, findColumn, findExactly, findFields } from "./fields.ts";

/** When each bid arrived and was included, parallel to `bids`. NaN is unknown, or never. */
export interface Timeline {
  /** Unix time. In a series of snapshots, only a transaction's first appearance has an arrival. */
  readonly arrivalSeconds?: Float64Array;
  /** The chain's height on arrival, so the first block that it could join is the next. */
  readonly arrivalHeights?: Float64Array;
  readonly includedSeconds?: Float64Array;
  readonly includedHeights?: Float64Array;
}

export interface BlockFields {
  readonly block?: Field;
  /** Whether the block says where a bid was included, so that a blank, 0 or -1 means nowhere. */
  readonly mayBePending?: boolean;
  readonly isMempool?: boolean;
  /** Whether the time is under a plain name, such as `timestamp`, and so may yet prove to be a block's. */
  readonly mayBeBlockTime?: boolean;
  /** Only where there is a time or height of arrival. */
  readonly times?: readonly (readonly [keyof Timeline, Field])[];
  /** What to say if the bids end up in one block, since they may not belong together. */
  readonly pooledRemark?: string;
}

export const BLOCK_NUMBERS = [
  "auction",
  "blocknumber",
  "blockheight",
  "block",
  "blockno",
  "blocknum",
  "blocknr",
  "blk",
  "blknum",
];
const INCLUDED_HEIGHTS = [
  ...[
    "includedatblockheight",
    "includedheight",
    "includedblock",
    "includedblocknumber",
    "inclusionheight",
    "inclusionblock",
  ],
  ...["confirmedheight", "confirmationheight", "minedheight", "statusblockheight", "blockid"],
];
const INCLUDED_TIMES = [
  "includedblocktimestampms",
  "includedblocktimestamp",
  "includedblocktime",
  "blocktime",
  "blocktimestamp",
  ...["includedat", "confirmedat", "confirmationtime", "minedat", "confirmed"],
];
const ARRIVAL_TIMES = [
  ...["firstseen", "firstseentime", "firstseenat", "seenat", "arrival", "arrivaltime", "detecttime"],
  ...["arrivedat", "pendingtimestamp", "pendingtime", "receivedat", "receivedtime", "received"],
];
/** These mean arrival only in a mempool, beside a column on inclusion, or where no bid has a block. */
const PLAIN_TIMES = ["time", "timestampms", "timestamp"];
const ARRIVAL_HEIGHTS = ["firstseenheight", "arrivalheight", "entryheight", "pendingblocknumber"];
/** Of these, Bitcoin Core gives a mempool entry some in every era, and a mined transaction none. */
const MEMPOOL_MARKS = [
  "depends",
  "spentby",
  "ancestorcount",
  "descendantcount",
  "startingpriority",
  "modifiedfee",
  "feesbase",
];
const HINTS_AT_BLOCK = /block|height|^blk|^slot$|^round$/;

/** `bitcoin` is given for Bitcoin's transactions, with what the caller knows from where the record stands. */
export function findBlockFields(
  fields: readonly Field[],
  blockColumn?: string,
  bitcoin?: { inMempool: boolean },
): BlockFields {
  const isSurelyMempool = bitcoin?.inMempool || findExactly(fields, MEMPOOL_MARKS).length > 0;
  const isMempool = isSurelyMempool || (bitcoin !== undefined && findExactly(fields, ["time"]).length > 0);
  const [height] = findExactly(fields, ["height"]);
  const [included] = findExactly(fields, INCLUDED_HEIGHTS);
  const [numbered] = [
    ...findExactly(fields, BLOCK_NUMBERS),
    ...(included ? [included] : findFields(fields, BLOCK_NUMBERS)),
  ];
  const block =
    blockColumn === undefined
      ? (numbered ?? (isMempool ? undefined : height) ?? findFields(fields, ["blockhash"])[0])
      : namedBlock(fields, blockColumn);

  const [arrivalSeconds] = findExactly(fields, [...ARRIVAL_TIMES, ...PLAIN_TIMES]);
  const [namedHeight] = findExactly(fields, ARRIVAL_HEIGHTS);
  const timesMeanArrival = isSurelyMempool || namedHeight || (included && included.key !== "blockid");
  const arrivalHeights = namedHeight ?? (isMempool && height !== block ? height : undefined);
  const includedSeconds = findFields(fields, INCLUDED_TIMES)[0];
  const times = Object.entries({
    arrivalSeconds,
    arrivalHeights,
    includedSeconds,
    includedHeights: included ?? numbered,
  });
  return {
    block,
    mayBePending: block ? block === included : findExactly(fields, ["statusconfirmed"]).length > 0,
    isMempool: isMempool && !block,
    mayBeBlockTime: !timesMeanArrival && PLAIN_TIMES.includes(arrivalSeconds?.key),
    times:
      arrivalSeconds || arrivalHeights ? (times.filter(([, field]) => field) as [keyof Timeline, Field][]) : undefined,
    pooledRemark: block ? undefined : explainPooling(fields, arrivalHeights),
  };
}

function namedBlock(fields: readonly Field[], name: string): Field {
  const field = findColumn(fields, name) ?? fields.find(({ index }) => name === `${index + 1}`);
  if (field) return field;
  const names = listNames(fields.map((other) => other.name));
  throw new ContentError(`found no "${printable(name)}" among ${names}. Pick one of these with --block-column.`);
}

function explainPooling(fields: readonly Field[], arrivalHeights?: Field): string | undefined {
  if (arrivalHeights)
    return `Took ${printable(arrivalHeights.name)} for the height on arrival, not a block (see --block-column).`;
  const hint = fields.find(({ key }) => HINTS_AT_BLOCK.test(key));
  return hint && `Did not take ${printable(hint.name)} to name the blocks (see --block-column).`;
}
