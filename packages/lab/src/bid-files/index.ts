export type { BidFile, Money, Timeline } from "./bid-file.ts";
export { capBids, percentileOf } from "./cap.ts";
export { describeReading } from "./describe.ts";
export type { BidFileOptions } from "./options.ts";
export { leaveOutOversized } from "./oversized.ts";
export { readBidFiles } from "./read.ts";
