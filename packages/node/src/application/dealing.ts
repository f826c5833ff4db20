/** A member's secret work in a key generation. It reads the chain only before it first waits. */
import {
  type Chain,
  type Dealing,
  ENCRYPTED_SHARE_BYTES,
  type KeyGeneration,
  quorumOf,
  type Rules,
  type Unsigned,
  type Validator,
  type ValidatorSet,
} from "@softbid/chain";
import { domainHasher, type EscrowScheme, type Hex, uint32Hex } from "@softbid/crypto";
import type { BeaconShare } from "./seat.ts";

export type Cipher = Pick<EscrowScheme, "encrypt" | "decrypt">;

export interface Member {
  readonly index: number;
  readonly secretKey: Hex;
}

const hashCoefficient = domainHasher("dealing-coefficient");
const hashContext = domainHasher("dealing-share");
const UNREADABLE = "00".repeat(ENCRYPTED_SHARE_BYTES);

/** So that no dealer can pass off another's ciphertext as its own. */
function contextOf(genesisHash: Hex, attempt: number, dealer: number, recipient: number): Hex {
  return hashContext(genesisHash, ...[attempt, dealer, recipient].map(uint32Hex));
}

/** The polynomial follows from the dealer's secret key and the attempt, so a restart deals the same one, and saves nothing. */
export async function deal(chain: Chain, cipher: Cipher, dealer: Member): Promise<Unsigned<Dealing>> {
  const { genesisHash, nextValidators: members } = chain;
  const { attempt } = chain.governance.keyGeneration as KeyGeneration;
  const seed = [dealer.secretKey, genesisHash, uint32Hex(attempt), ...members.map(({ publicKey }) => publicKey)];
  const { commitments, shares } = chain.rules.beacon.contribute(
    members.map(({ index }) => index),
    quorumOf(members.length),
    (coefficient) => hashCoefficient(...seed, uint32Hex(coefficient)),
  );
  const encrypting = members.map(({ index, encryptionKey }, at) =>
    cipher
      .encrypt(shares[at], encryptionKey as Hex, contextOf(genesisHash, attempt, dealer.index, index))
      // A card's key may be one that nothing can be encrypted to. That must not stop this node.
      .catch(() => UNREADABLE),
  );
  return { type: "dealing", validator: dealer.index, attempt, commitments, shares: await Promise.all(encrypting) };
}

function decryptShares(
  genesisHash: Hex,
  cipher: Cipher,
  { index, secretKey }: Member,
  members: readonly Validator[],
  dealings: readonly Dealing[],
): Promise<(Hex | undefined)[]> {
  const place = members.findIndex((member) => member.index === index);
  return Promise.all(
    dealings.map(({ validator, attempt, shares }) =>
      cipher.decrypt(shares[place], secretKey, contextOf(genesisHash, attempt, validator, index)),
    ),
  );
}

function sumOf({ beacon }: Rules, shares: readonly (Hex | undefined)[]) {
  return shares.includes(undefined) ? undefined : beacon.addShares(shares as Hex[]);
}

/** From the dealings of a key generation that has succeeded. */
export async function recoverShare(
  { genesisHash, rules }: Chain,
  cipher: Cipher,
  member: Member,
  { members }: ValidatorSet,
  dealings: readonly Dealing[],
): Promise<BeaconShare | undefined> {
  const sum = sumOf(rules, await decryptShares(genesisHash, cipher, member, members, dealings));
  return sum && { attempt: dealings[0].attempt, ...sum };
}

/** Call once all have dealt. Only the sum has to fit the commitments, so the shares are checked singly only to lay blame. */
export async function sumShares(
  chain: Chain,
  cipher: Cipher,
  member: Member,
): Promise<BeaconShare | { readonly badDealer: number }> {
  const { genesisHash, nextValidators, rules } = chain;
  const { attempt, dealings, commitments } = chain.governance.keyGeneration as KeyGeneration;
  const shares = await decryptShares(genesisHash, cipher, member, nextValidators, dealings);
  const sumIfSound = (added: readonly (Hex | undefined)[], committed: readonly Hex[]) => {
    const sum = sumOf(rules, added);
    return sum?.publicKey === rules.beacon.memberKeys(committed, [member.index])[0] ? sum : undefined;
  };
  const sum = sumIfSound(shares, commitments);
  if (sum) return { attempt, ...sum };
  const bad = dealings.find((dealing, at) => !sumIfSound([shares[at]], dealing.commitments)) as Dealing;
  return { badDealer: bad.validator };
}
