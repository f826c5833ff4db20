import { gainCurve, type Pricing, repricesAlike } from "./repricing.ts";

export interface Question {
  readonly pricing: Pricing;
  /** The bid whose gain curve is wanted. Without it, the question is whether the node's prices are right. */
  readonly index?: number;
}

addEventListener("message", ({ data: { pricing, index } }: MessageEvent<Question>) =>
  postMessage(index === undefined ? repricesAlike(pricing) : gainCurve(pricing, index)),
);
