import { count } from "../wording.ts";
import type { BidFile } from "./bid-file.ts";
import type { CappedBids } from "./cap.ts";

export function describeReading(file: BidFile, capped: CappedBids): string {
  const blocks = file.hasBlocks ? ` in ${count(file.blocks.length, "block")}` : "";
  return [
    `Read ${count(file.bids.length, "bid")}${blocks} from ${file.column} (unit: ${file.unit}).`,
    `The cap of ${Number(capped.maxBid.toPrecision(10))} clipped ${count(capped.clipped, "bid")}.`,
    ...file.remarks,
  ].join(" ");
}
