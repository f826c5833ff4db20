/** How a client that knows only the genesis learns who signs each height, without the blocks between. */
import { BEACON_KEY_BYTES, ENCRYPTION_KEY_BYTES, type Hex, PUBLIC_KEY_BYTES } from "@softbid/crypto";
import * as P from "micro-packed";
import { hex, list, record, U16 } from "../encoding/fields.ts";
import type { ChainIdentity } from "../types/genesis.ts";
import { blockHashOf, HEADER, type Header } from "../types/header.ts";
import { MAX_VALIDATORS } from "../types/limits.ts";
import { foundersOf, type Signers, setOf, type ValidatorSet, validatorOf } from "../types/validators.ts";
import { CERTIFICATE, type Certificate, certifies } from "../types/vote.ts";
import { ensure } from "./invalid-block.ts";

interface Member {
  readonly index: number;
  readonly publicKey: Hex;
  readonly encryptionKey: Hex;
}

/** The last header that one set certified, and the set that it names as the next. */
export interface SetChange {
  readonly header: Header;
  readonly certificate: Certificate;
  readonly members: readonly Member[];
  readonly beaconKey: Hex;
}

export const SET_CHANGE: P.CoderType<SetChange> = P.struct({
  header: HEADER,
  certificate: CERTIFICATE,
  members: list(
    record<Member>({ index: U16, publicKey: hex(PUBLIC_KEY_BYTES), encryptionKey: hex(ENCRYPTION_KEY_BYTES) }),
    MAX_VALIDATORS,
  ),
  beaconKey: hex(BEACON_KEY_BYTES),
});

/** Takes the block before a handover. */
export function setChangeOf(
  chain: Signers,
  {
    block: { header },
    certificate,
  }: { readonly block: { readonly header: Header }; readonly certificate: Certificate },
): SetChange {
  const next = chain.validatorsAt(header.height + 1);
  const members = next.members.map(({ index, publicKey, encryptionKey }) => ({ index, publicKey, encryptionKey }));
  return { header, certificate, members, beaconKey: next.beaconKey } as SetChange;
}

/**
 * Takes them oldest first, and throws an `InvalidBlockError` at a set that the one before did not hand over to. It cannot
 * tell that the latest changes were left out, so a quorum of a set that has gone can still sign a false history.
 */
export function followSetChanges(
  { genesis, genesisHash, signatures }: ChainIdentity,
  changes: readonly SetChange[],
): Signers & { readonly latest: ValidatorSet } {
  const sets = [{ from: 0, set: foundersOf(genesis) }];
  const validatorsAt = (height: number) => (sets.findLast(({ from }) => from <= height) ?? sets[0]).set;
  const signers = { genesisHash, signatures, validatorsAt };
  for (const { header, certificate, members, beaconKey } of changes) {
    const { height } = header;
    const set = setOf(
      members.map(({ index, ...keys }) => validatorOf(keys, index)),
      beaconKey,
    );
    const subject = { type: "precommit", height, value: blockHashOf(header) } as const;
    ensure(height >= sets[sets.length - 1].from, "the changes of the set are out of order");
    ensure(certifies(signers, certificate, subject), `the validators of block ${height} did not certify it`);
    ensure(header.nextSetHash === set.hash, `block ${height} hands over to another set`);
    sets.push({ from: height + 1, set });
  }
  return { ...signers, latest: sets[sets.length - 1].set };
}
