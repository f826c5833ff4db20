import { randomInt } from "node:crypto";
import type { Genesis } from "@softbid/chain";
import type { Client } from "@softbid/client/rpc";
import { fetchIdentity } from "@softbid/client/wallet";
import type { KeyPair } from "@softbid/crypto";
import { OptionError } from "@softbid/options";
import { checkOptions } from "@softbid/options/schemas";
import { DEFAULT_LOAD, type Demand, uniformDemand } from "../bidders/demand.ts";
import type { Reader } from "../bidders/replay.ts";
import { checkBidders, loadOptions } from "../options.ts";

export interface LoadPlan {
  readonly genesis: Genesis;
  readonly keys: readonly KeyPair[];
  /** Asked for 1, 2 and so on, whatever the chain's height. */
  readonly demand: Demand;
  readonly patience: number;
  readonly count: number;
  readonly durationMs: number;
}

/** Every check comes before the first bid. */
export async function planLoad(
  node: Client,
  keys: readonly KeyPair[],
  given: unknown,
  reader: Reader,
): Promise<LoadPlan> {
  const options = checkOptions(loadOptions, given);
  const { bids, patience, load = DEFAULT_LOAD, count = Infinity, duration = Infinity } = options;
  checkBidders(options);
  if (bids === undefined && count === Infinity && duration === Infinity) {
    throw new OptionError(
      (name) => `these bids cost money, so say when to stop. Give ${name("count")} or ${name("duration")}.`,
    );
  }
  const [{ genesis }, { params, maxSlots, manual, devnet }] = await Promise.all([
    fetchIdentity(node),
    node.call("status"),
  ]);
  const asked = [
    ["patience", patience, params.maxPatience, "patience"],
    ["maxSlots", options.maxSlots ?? 1, maxSlots, "slots"],
    ["slotSize", options.slotSize ? 2 : 1, maxSlots, "slots"],
  ] as const;
  for (const [option, wanted, most, what] of asked) {
    if (wanted <= most) continue;
    throw new OptionError(
      (name) => `on this chain, the limit on a bid's ${what} is ${most}. Lower ${name(option)}, or leave it out.`,
    );
  }
  const room = Math.min(params.maxPack, params.maxPerAccount * keys.length);
  if (bids === undefined && load > room) {
    reader.note(`An auction takes at most ${room} bids from these accounts, so the rest wait for the next.`);
  }
  if (manual && devnet?.mining !== "auto") reader.note("This chain makes blocks only when softbid mine asks.");

  const { maxBid } = genesis.params;
  const demand =
    bids === undefined
      ? uniformDemand(load, maxBid, options.seed ?? randomInt(2 ** 32), options.maxSlots)
      : (await (await import("../bidders/replay.ts")).readReplay(bids, { ...options, maxBid, maxSlots }, load, reader))
          .demand;
  return { genesis, keys, demand, patience, count, durationMs: duration * 1000 };
}
