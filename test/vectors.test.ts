/** scripts/vectors.py makes the vectors from docs/reference/encodings.md, with none of this code. */
import { readFileSync } from "node:fs";
import * as chain from "@softbid/chain";
import * as crypto from "@softbid/crypto";
import { describe, expect, test } from "vitest";
import { checkBalanceProof } from "../packages/client/src/balance-proof.ts";
import { checkPackProof } from "../packages/client/src/proof.ts";

const { fromHex, toHex, signatures, escrowScheme } = crypto;
const vectors = JSON.parse(readFileSync("docs/reference/vectors.json", "utf8"));

const NO_CHANGES = { call: async () => [] };

function identityOf(json) {
  const genesis = chain.parseGenesis(json, "a vector");
  return { genesis, genesisHash: chain.genesisHashOf(genesis), signatures };
}

function openingOf({ recipient, amount, bid, tip, memo, salt }) {
  const amounts = { amount: BigInt(amount), bid: BigInt(bid), tip: BigInt(tip) };
  const memos = memo && { memo: Buffer.from(memo).toString("hex") };
  return { recipient: crypto.parseAddress(recipient), ...amounts, salt, ...memos };
}

test("a named hash", () => {
  expect(crypto.domainHasher(vectors.hash.name)(vectors.hash.bytes)).toBe(vectors.hash.hash);
});

test.each([...vectors.accounts, ...vectors.validators])("the keys and signature of $addressText", async (vector) => {
  const { secretKey, digest } = vector;
  const key = crypto.keyPairOf(secretKey);
  expect({
    ...key,
    addressText: crypto.formatAddress(key.address),
    stakeAddress: chain.stakeAddressOf(key.publicKey),
    encryptionKey: await escrowScheme.encryptionKeyOf(secretKey),
    digest,
    signature: signatures.sign(digest, secretKey),
  }).toEqual(vector);
});

test.each(vectors.trees)("a Merkle tree of $leaves.length leaves", ({ leaves, root, paths }) => {
  const hashes = leaves.map((leaf) => crypto.hashLeaf(fromHex(leaf)));
  expect(crypto.merkleRoot(hashes)).toBe(root);
  expect(hashes.map((_, index) => crypto.inclusionProver(hashes)(index).path)).toEqual(paths);
});

test("a genesis that is made from cards", () => {
  const { genesis, genesisHash } = vectors.fromCards;
  expect(identityOf(genesis).genesisHash).toBe(genesisHash);
  for (const card of genesis.validators) expect(chain.parseCard(card, "a vector")).toEqual(card);
});

describe.each(vectors.chains)("rules version $genesis.rulesVersion", (vector) => {
  const identity = identityOf(vector.genesis);
  const { genesis, genesisHash } = identity;

  test("the genesis", () => {
    expect(chain.versionOf(genesis).encodeGenesis(genesis).map(toHex).join("")).toBe(vector.encoded);
    expect(genesisHash).toBe(vector.genesisHash);
  });

  test.each(vector.bids)("the bid at position $given.position", (bid) => {
    const { given } = bid;
    const opening = openingOf(given);
    const commitment = chain.signCommitment(identity, crypto.keyPairOf(given.secretKey), opening, given);
    expect({
      given,
      opening: toHex(chain.OPENING.encode(opening)),
      hash: commitment.hash,
      id: chain.transactionId(genesisHash, commitment),
      commitment: toHex(chain.COMMITMENT.encode(commitment)),
      reveal: toHex(chain.REVEAL.encode({ position: given.position, ...opening })),
    }).toEqual(bid);
  });

  test("a header, its certificate, and a proof of packing", async () => {
    const { fields, blockHash } = vector.block;
    expect(chain.HEADER.decode(fromHex(vector.packProof.header))).toEqual(fields);
    expect(await checkPackProof(NO_CHANGES, identity, vector.bids[2].id, vector.packProof)).toEqual({
      height: 12,
      blockHash,
      position: 2,
    });
  });

  test("a proof of a balance", async () => {
    const { account, balanceProof } = vector;
    expect(await checkBalanceProof(NO_CHANGES, identity, account.address, balanceProof)).toMatchObject(account);
  });
});

describe("only in rules version 3", () => {
  const { genesis, bids, block, escrow, handover } = vectors.chains[2];
  const identity = identityOf(genesis);
  const founders = chain.foundersOf(identity.genesis);

  test("an envelope, which any two validators open", async () => {
    const envelope = chain.hashed(identity.genesisHash, chain.ENVELOPE.decode(fromHex(escrow.envelope)));
    const holders = founders.members.map(({ index }) => ({ index, secretKey: vectors.validators[index].secretKey }));
    const pieces = await Promise.all(holders.map((holder) => chain.decryptPiece(escrowScheme, envelope, holder)));
    const bid = bids[escrow.given.bid];

    expect(envelope).toMatchObject({ id: bid.id, hash: escrow.hash, isDetached: true });
    expect(chain.isSignedBySender(identity, envelope)).toBe(true);
    expect(pieces).toEqual(escrow.pieces);
    expect(await chain.openEnvelope(escrowScheme, envelope, [pieces[3], pieces[1]])).toEqual(openingOf(bid.given));
    expect(holders.map((holder) => chain.signReceipt(identity, envelope, holder).signature)).toEqual(escrow.receipts);
  });

  test("a change of the set", () => {
    const signers = chain.followSetChanges(identity, [chain.SET_CHANGE.decode(fromHex(handover.setChange))]);
    const { certificate, blockHash } = handover.nextBlock;
    const subject = { type: "precommit", height: 21, value: blockHash };

    expect([founders.hash, signers.latest.hash]).toEqual([block.fields.nextSetHash, handover.setHash]);
    expect(chain.certifies(signers, chain.CERTIFICATE.decode(fromHex(certificate)), subject)).toBe(true);
  });
});
