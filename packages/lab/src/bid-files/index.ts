export { capBids, percentileOf } from "./cap.ts";
export { describeReading } from "./describe.ts";
export type { BidFileOptions } from "./options.ts";
export { readBidFiles } from "./read.ts";
