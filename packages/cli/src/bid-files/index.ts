export { type CappedBids, capBids } from "./cap.ts";
export { describeReading } from "./describe.ts";
export { addBidFileOptions, type BidFileOptions } from "./options.ts";
export { type BidFile, readBidFiles } from "./read.ts";
