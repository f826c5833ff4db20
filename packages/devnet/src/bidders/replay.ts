import {
  type BidFile,
  type BidFileOptions,
  baseUnitsPerUnit,
  baseUnitsToFit,
  capBids,
  describeReading,
  leaveOutOversized,
  readBidFiles,
} from "@softbid/bid-files";
import { type Demand, replayedDemand } from "./demand.ts";

export interface Reader {
  read?(path: string, options: BidFileOptions): Promise<BidFile>;
  /** Told how the file was read. */
  note(text: string): void;
}

export interface Replay {
  readonly maxBid: bigint;
  readonly demand: Demand;
}

interface ReplayOptions extends BidFileOptions {
  /** Left out when the file may choose the chain's cap. */
  readonly maxBid?: bigint;
  readonly baseUnitsPerUnit?: number;
  readonly maxSlots: number;
}

/** A file with no blocks of its own is cut into auctions of `load` bids. */
function rowsAt({ hasBlocks, blockRows }: BidFile, load: number, index: number): Uint32Array | undefined {
  if (hasBlocks) return blockRows[index];
  const rows = blockRows[0].subarray(index * load, (index + 1) * load);
  return rows.length > 0 ? rows : undefined;
}

export async function readReplay(
  path: string,
  options: ReplayOptions,
  load: number,
  { read = readBidFiles, note }: Reader,
): Promise<Replay> {
  const file = leaveOutOversized(await read(path, options), options.maxSlots);
  const fileCap = capBids(file).maxBid;
  const scale =
    options.baseUnitsPerUnit ?? (options.maxBid ? baseUnitsToFit(fileCap, options.maxBid) : baseUnitsPerUnit(fileCap));
  const maxBid = options.maxBid ?? BigInt(Math.round(fileCap * scale));
  const inBaseUnits = scale.toLocaleString("en-US", { maximumSignificantDigits: 1 });
  const cap = options.maxBid ? Number(maxBid) / scale : fileCap;
  note(`${describeReading(file, capBids(file, cap))} One unit of the file is ${inBaseUnits} base units.`);

  const bidAt = (row: number) => ({
    bid: BigInt(Math.min(Math.round(file.bids[row] * scale), Number(maxBid))),
    slots: file.sizes?.[row],
  });
  const demand = replayedDemand((index) => {
    const rows = rowsAt(file, load, index);
    return rows && Array.from(rows, bidAt);
  });
  return { maxBid, demand };
}
