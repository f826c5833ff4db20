import type { Address, Hex, SignatureScheme } from "@softbid/crypto";
import type { Card } from "./card.ts";
import type { Params } from "./params.ts";

/** A validator's. */
export interface PublicKeys {
  readonly publicKey: Hex;
  /** Checks its share of the beacon, once there is a key. */
  readonly beaconKey?: Hex;
  /** For what only it may read. From rules version 3, where every validator has one or none has. */
  readonly encryptionKey?: Hex;
}

export interface Genesis {
  readonly rulesVersion: number;
  readonly params: Params;
  /** A genesis that is made from cards has none. Its validators make the first key in their blocks. */
  readonly beaconKey?: Hex;
  readonly validators: readonly (PublicKeys | (Card & PublicKeys))[];
  /** Only in one that is made from cards, whose nodes have nothing else to tell them. */
  readonly engine?: "cometbft";
  readonly accounts: readonly { readonly address: Address; readonly balance: bigint }[];
}

/** All that it takes to sign for a chain. */
export interface ChainIdentity {
  readonly genesis: Genesis;
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
}
