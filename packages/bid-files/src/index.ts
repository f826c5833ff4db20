export { type BidFile, leaveOutOversized, type Money } from "./blocks/bid-file.ts";
export { baseUnitsPerUnit, baseUnitsToFit, capBids, describeReading } from "./blocks/cap.ts";
export type { Timeline } from "./columns/block-fields.ts";
export { percentileOf, pick } from "./columns/column.ts";
export { type BidFileOptions, FEE_UNITS, FILE_OPTIONS } from "./options.ts";
export { readBidFiles } from "./read.ts";
