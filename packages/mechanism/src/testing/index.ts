export { SHAPES, seededUniform, sum } from "./bids.ts";
