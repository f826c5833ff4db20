/** The chain's validators, in CometBFT's terms. `founderKeys` are those of CometBFT's genesis, in order. */
import type { Card, Chain, Governance } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { endpointOf } from "../../network/addresses.ts";
import { cometAddressOf } from "./keys.ts";
import { urlHostOf } from "./plan.ts";

/** A power of 0 removes it. */
export interface PowerUpdate {
  readonly publicKey: Hex;
  readonly power: 0 | 1;
}

const keysOf = (cards: readonly Card[]) => cards.map(({ cometValidatorKey }) => cometValidatorKey);

/** By index. The joiners are among them, since CometBFT may be a block ahead of the chain. */
export function addressesOf(founderKeys: readonly Hex[], { joined, keyGeneration }: Governance): Hex[] {
  return [...founderKeys, ...keysOf(joined), ...keysOf(keyGeneration?.add ?? [])].map(cometAddressOf);
}

/**
 * For the block at this height, if it is the last before a handover. They are worked out on keys and not on indices, since
 * CometBFT halts at a key that comes twice, and the chain cannot tell that a card has copied a dealt founder's.
 */
export function updatesAfter(
  founderKeys: readonly Hex[],
  { joined, handovers }: Governance,
  height: number,
): PowerUpdate[] {
  const at = handovers.findLastIndex(({ from }) => from === height + 1);
  if (at < 0) return [];
  const keys = [...founderKeys, ...keysOf(joined)];
  const [before, after] = [handovers[at - 1]?.members ?? [...founderKeys.keys()], handovers[at].members].map(
    (members) => new Set(members.map((index) => keys[index])),
  );
  return [...new Set([...before, ...after])]
    .filter((publicKey) => before.has(publicKey) !== after.has(publicKey))
    .map((publicKey) => ({ publicKey, power: after.has(publicKey) ? 1 : 0 }));
}

/** Of the other validators and joiners that have cards, as `id@host:port`. */
export function peersFromCards({ validators, nextValidators }: Chain, ownKey: Hex | undefined): string[] {
  const peers = [...validators.members, ...nextValidators].flatMap(({ card }) =>
    card && card.publicKey !== ownKey && endpointOf(card.peerAddress)
      ? `${cometAddressOf(card.cometNodeKey)}@${urlHostOf(card.peerAddress)}:${card.cometPort}`
      : [],
  );
  return [...new Set(peers)];
}
