import { baseUnitsPerUnit, baseUnitsToFit } from "@softbid/lab/bid-files/base-units";
import { type BidFileOptions, capBids, describeReading, readBidFiles } from "@softbid/lab/bid-files/index";
import { note } from "../terminal/output.ts";
import { type Demand, replayedDemand } from "./demand.ts";

export interface Replay {
  readonly maxBid: bigint;
  readonly demand: Demand;
}

interface Scale {
  /** Left out when the file may choose the chain's cap. */
  readonly maxBid?: bigint;
  readonly baseUnitsPerUnit?: number;
}

function slicesOf(bids: Float64Array, size: number): Float64Array[] {
  return Array.from({ length: Math.ceil(bids.length / size) }, (_, at) => bids.subarray(at * size, (at + 1) * size));
}

/** A file with no blocks of its own is cut into auctions of `load` bids. */
export async function readReplay(path: string, options: BidFileOptions, load: number, chain: Scale): Promise<Replay> {
  const file = await readBidFiles(path, options);
  const fileCap = capBids(file).maxBid;
  const scale =
    chain.baseUnitsPerUnit ?? (chain.maxBid ? baseUnitsToFit(fileCap, chain.maxBid) : baseUnitsPerUnit(fileCap));
  const maxBid = chain.maxBid ?? BigInt(Math.round(fileCap * scale));
  const inBaseUnits = scale.toLocaleString("en-US", { maximumSignificantDigits: 1 });
  const cap = chain.maxBid ? Number(maxBid) / scale : fileCap;
  note(`${describeReading(file, capBids(file, cap))} One unit of the file is ${inBaseUnits} base units.`);
  return { maxBid, demand: replayedDemand(file.hasBlocks ? file.blocks : slicesOf(file.bids, load), scale, maxBid) };
}
