import type { Address, Hex, SignatureScheme } from "@softbid/crypto";
import type { Params } from "./params.ts";

/** A validator's. */
export interface PublicKeys {
  readonly publicKey: Hex;
  /** Checks its share of the beacon. */
  readonly beaconKey: Hex;
  /** For what only it may read. From rules version 3, where every validator has one or none has. */
  readonly encryptionKey?: Hex;
}

export interface Genesis {
  readonly rulesVersion: number;
  readonly params: Params;
  readonly beaconKey: Hex;
  readonly validators: readonly PublicKeys[];
  readonly accounts: readonly { readonly address: Address; readonly balance: bigint }[];
}

/** All that it takes to sign for a chain. */
export interface ChainIdentity {
  readonly genesis: Genesis;
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
}
