import { formatAddress, keyPairOf } from "@softbid/crypto";

export interface Account {
  readonly address: string;
  readonly secretKey: string;
}

export function accountOf(secretKey: string): Account {
  const pair = keyPairOf(secretKey);
  return { address: formatAddress(pair.address), secretKey: pair.secretKey };
}
