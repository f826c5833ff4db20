import { bidSigner } from "./bids.ts";
import { drive, type Run } from "./drive.ts";
import { type Network, type Shape, startValidators, writeBenchNetwork } from "./network.ts";

/** Settles pre-signed bids on a new network, and stops it. */
export async function settleOnNewNetwork(shape: Shape, auctions: number): Promise<Run & { network: Network }> {
  const network = await writeBenchNetwork(shape);
  const sign = bidSigner(network);
  const [opener] = sign(1);
  const signed = Array.from({ length: auctions }, () => sign(shape.n));
  const nodes = await startValidators(network);
  const run = await drive(nodes, { opener, auctions, bidsOf: (auction) => signed[auction] });
  await Promise.all(nodes.map((node) => node.stop()));
  return { ...run, network };
}
