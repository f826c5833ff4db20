import type { ChainIdentity } from "@softbid/chain";
import { escrowScheme, keyPairOf, randomSalt, signatures } from "@softbid/crypto";
import { warnOfUnknown } from "@softbid/options";
import { openBidStore } from "#bid-store";
import { Bidder, identityFrom } from "./bidding/bidder.ts";
import type { Client } from "./client.ts";
import type { WalletPorts } from "./ports.ts";
import { linkTo, systemClock } from "./system.ts";

export interface WalletOptions {
  /** Where open bids are kept. By default `SOFTBID_WALLET`, or else `~/.softbid-wallet`. In a browser, a database's name. */
  readonly dir?: string;
  /** Other nodes of the same chain. Each is sent every reveal, and takes over if the first fails. */
  readonly fallbacks?: readonly Client[];
}

/** Takes transfers through commit, reveal and the draw. */
export class Wallet extends Bidder {
  static async open(client: Client, options: WalletOptions = {}): Promise<Wallet> {
    warnOfUnknown("a wallet", options, ["dir", "fallbacks"]);
    const { dir, fallbacks = [] } = options;
    const nodes = [client, ...fallbacks].map(linkTo);
    const ports = {
      nodes,
      clock: systemClock,
      store: await openBidStore(dir),
      signatures,
      escrowScheme,
      keyPairOf,
      randomSalt,
    };
    return new Wallet(ports, await identityFrom(ports));
  }

  private constructor(ports: WalletPorts, chain: ChainIdentity) {
    super(ports, chain);
  }
}
