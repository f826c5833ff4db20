import {
  type Address,
  addressOf,
  compressedKey,
  formatAddress,
  type Hex,
  keyPairOf,
  lowSignature,
  toHex,
} from "@softbid/crypto";
import type { WalletPorts } from "./ports.ts";

export interface Account {
  readonly address: string;
  readonly secretKey: string;
}

/** An account whose key stays elsewhere, such as in a hardware wallet. Its hex may start with `0x`. */
export interface Signer {
  /** On secp256k1, compressed or not. */
  readonly publicKey: string | Uint8Array;
  /** Signs these 64 hex digits as they are, with no further hash. It gives r and s, and perhaps a recovery byte. */
  sign(digest: string): string | Uint8Array | Promise<string | Uint8Array>;
}

/** What a wallet makes of either. */
export interface SigningKey {
  readonly publicKey: Hex;
  readonly address: Address;
  sign(digest: Hex): Promise<Hex>;
}

const hexOf = (value: string | Uint8Array) =>
  ArrayBuffer.isView(value) ? toHex(value) : `${value}`.toLowerCase().replace(/^0x/, "");

export function accountOf(secretKey: string): Account {
  const pair = keyPairOf(secretKey);
  return { address: formatAddress(pair.address), secretKey: pair.secretKey };
}

export function canSign(from: unknown): boolean {
  const { secretKey, publicKey, sign } = Object(from);
  return typeof secretKey === "string" || (publicKey !== undefined && typeof sign === "function");
}

/** The address of a signer's key, which is the one to fund. */
export function addressOfSigner({ publicKey }: Pick<Signer, "publicKey">): string {
  return formatAddress(addressOf(compressedKey(hexOf(publicKey))));
}

export function signingKeyOf(from: Account | Signer, ports: Pick<WalletPorts, "signatures" | "keyPairOf">): SigningKey {
  const { signatures } = ports;
  if ("secretKey" in from) {
    const { secretKey, publicKey, address } = ports.keyPairOf(from.secretKey);
    return { publicKey, address, sign: async (digest) => signatures.sign(digest, secretKey) };
  }
  const publicKey = compressedKey(hexOf(from.publicKey));
  const sign = async (digest: Hex) => {
    const signature = lowSignature(hexOf(await from.sign(digest)));
    if (signature && signatures.verify(signature, digest, publicKey)) return signature;
    throw new RangeError(
      "the signer's signature does not match its public key. Have it sign the digest as it is, with no prefix or further hash, and give r and s in 64 bytes.",
    );
  };
  return { publicKey, address: addressOf(publicKey), sign };
}
