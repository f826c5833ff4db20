import type { ParamsInput } from "@softbid/chain";
import { bidSigner } from "./bids.ts";
import { drive, type Load, type Run } from "./drive.ts";
import { type Network, type Shape, startValidators, writeBenchNetwork } from "./network.ts";

interface Options extends Pick<Load, "onSettled"> {
  readonly params?: ParamsInput;
  /** Of every bid. */
  readonly patience?: number;
}

/** Settles pre-signed bids on a new network, and stops it. */
export async function settleOnNewNetwork(
  shape: Shape,
  auctions: number,
  { params, patience, onSettled }: Options = {},
): Promise<Run & { network: Network }> {
  const network = await writeBenchNetwork(shape, params);
  const sign = bidSigner(network, patience);
  const [opener] = sign(1);
  const signed = Array.from({ length: auctions }, () => sign(shape.n));
  const nodes = await startValidators(network);
  const run = await drive(nodes, { opener, auctions, bidsOf: (auction) => signed[auction], onSettled });
  await Promise.all(nodes.map((node) => node.stop()));
  return { ...run, network };
}
