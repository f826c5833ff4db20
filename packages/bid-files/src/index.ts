export { baseUnitsPerUnit, baseUnitsToFit } from "./blocks/base-units.ts";
export { type BidFile, type Money, pick, type Timeline } from "./blocks/bid-file.ts";
export { capBids, percentileOf } from "./blocks/cap.ts";
export { describeReading } from "./blocks/describe.ts";
export { leaveOutOversized } from "./blocks/oversized.ts";
export { type BidFileOptions, FEE_UNITS } from "./options.ts";
export { readBidFiles } from "./read.ts";
