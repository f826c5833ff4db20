export { capBids, percentileOf } from "./cap.ts";
export { describeReading } from "./describe.ts";
export { addBidFileOptions, type BidFileOptions, refuseBidFileOptions } from "./options.ts";
export { readBidFiles } from "./read.ts";
