import type { Address, Hex, SignatureScheme } from "@softbid/crypto";
import type { Params } from "./params.ts";

export interface Genesis {
  readonly rulesVersion: number;
  readonly params: Params;
  readonly beaconKey: Hex;
  readonly validators: readonly { readonly publicKey: Hex; readonly beaconKey: Hex }[];
  readonly accounts: readonly { readonly address: Address; readonly balance: bigint }[];
}

/** All that it takes to sign for a chain. */
export interface ChainIdentity {
  readonly genesis: Genesis;
  readonly genesisHash: Hex;
  readonly signatures: SignatureScheme;
}
