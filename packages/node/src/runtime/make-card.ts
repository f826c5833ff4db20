import { type Card, parseCard, signCard } from "@softbid/chain";
import { escrowScheme, type Hex, signatures } from "@softbid/crypto";
import { cometKeyOf } from "../engines/cometbft/keys.ts";
import { checkedEndpoint } from "../network/addresses.ts";

interface CardOptions {
  readonly secretKey: Hex;
  readonly peerKey: Hex;
  /** The multiaddr at which others reach it. */
  readonly address: string;
  /** By default, the port after that one. */
  readonly cometPort?: number;
}

export async function makeCard({ secretKey, peerKey, address, cometPort }: CardOptions): Promise<Card> {
  const { host, port } = checkedEndpoint(address);
  const { peerIdOf } = await import("../network/peer-key.ts");
  const fields = {
    publicKey: signatures.publicKeyOf(secretKey),
    encryptionKey: await escrowScheme.encryptionKeyOf(secretKey),
    peerAddress: `${host}/tcp/${port}/p2p/${peerIdOf(peerKey)}`,
    cometValidatorKey: cometKeyOf("validator", secretKey).publicKey,
    cometNodeKey: cometKeyOf("node", secretKey).publicKey,
    cometPort: cometPort ?? (port % 65_535) + 1,
  };
  return parseCard(signCard(signatures, fields, secretKey), `cannot make a card for ${address}`);
}
