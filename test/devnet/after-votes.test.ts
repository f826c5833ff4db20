/** What wallets and readers make of a chain whose validators have voted. */
import { blockHashOf, CERTIFICATE, HEADER, SET_CHANGE, signVote } from "@softbid/chain";
import { fetchIdentity, provePacked } from "@softbid/client/wallet";
import { fromHex, keyPairOf, randomSecretKey, toHex } from "@softbid/crypto";
import { castVote, signingKeyIn } from "@softbid/node/operator";
import { describe, expect, test } from "vitest";
import { setOf, validatorOf } from "../../packages/chain/src/types/validators.ts";
import { quietDevnet, tampered, walletOn } from "../faults/wallet-support.ts";

/** Two validators, which make blocks on request. */
async function votingDevnet(params = {}) {
  const net = await quietDevnet({ validators: 2, params });
  const chain = await fetchIdentity(net.client);
  const keys = net.devnet.nodes.map(({ dir }) => signingKeyIn(dir));
  const vote = (validator, change) => castVote(net.client, chain, keys[validator], change);
  const status = () => net.client.call("status");
  const mineUntil = async (isSo) => {
    while (!(await isSo(await status()))) await net.mine();
  };
  const pass = async (change) => {
    const { motionsPassed } = await status();
    for (const validator of [0, 1]) await vote(validator, change);
    await mineUntil((now) => now.motionsPassed > motionsPassed);
  };
  /** Gives the id once the bid is packed. */
  const pack = async (wallet, transfer) => {
    const id = await wallet.commit(transfer);
    await mineUntil(async () => (await net.client.call("tx", { id })).status !== "pending");
    return id;
  };
  const settle = async (wallet, transfer) => {
    const finishing = wallet.finish(await pack(wallet, transfer));
    await net.mine(2);
    return finishing;
  };
  return { ...net, chain, keys, vote, status, mineUntil, pass, pack, settle };
}

describe("a change of the set", () => {
  test("is followed by a wallet from before it, which will not detach meanwhile", async () => {
    const { client, transfer, status, pass, mineUntil, settle, mine, chain } = await votingDevnet();
    const wallet = await walletOn(tampered(client));
    const early = await settle(wallet, transfer);

    await pass({ remove: [1] });
    expect((await status()).keyGeneration).toMatchObject({ members: [0], step: "deal", waitingFor: [0] });
    await expect(wallet.commit({ ...transfer, escrow: true })).rejects.toMatchObject({ reason: "set-changing" });
    expect(wallet.unfinished()).toEqual([]);
    await mineUntil(({ keyGeneration }) => !keyGeneration);

    const { height } = await status();
    expect(await client.call("validators")).toMatchObject([
      { standing: "good", missedTurns: 0, refundHeight: null },
      { standing: "left", missedTurns: 0, refundHeight: height + 1 + 256 },
    ]);
    const late = await settle(wallet, transfer);
    expect([early.status, late.status]).toEqual(["confirmed", "confirmed"]);
    for (const { id, auction } of [early, late]) {
      expect(await provePacked(client, id, chain.genesisHash)).toMatchObject({ height: auction });
    }
    const id = await wallet.commit({ ...transfer, escrow: true });
    await mine(3);
    expect(await client.call("tx", { id })).toMatchObject({ status: "confirmed" });
  });

  test("that was never voted in fools no wallet", async () => {
    const { client, transfer, chain, keys, pack, mine } = await votingDevnet();
    const usurper = keyPairOf(randomSecretKey());
    const members = [{ index: 2, publicKey: usurper.publicKey, encryptionKey: "11".repeat(32) }];
    const { beaconKey } = chain.genesis;
    const nextSetHash = setOf([validatorOf(members[0], 2)], beaconKey).hash;
    const certify = (header, signers) => ({
      round: 0,
      votes: signers.map(([validator, secretKey]) => {
        const ballot = { type: "precommit", height: header.height, round: 0, validator, value: blockHashOf(header) };
        return { validator, signature: signVote(chain, ballot, secretKey).signature };
      }),
    });

    await mine(2);
    let change: string;
    const revealed = [];
    const liar = tampered(client, {
      proof: async (real) => {
        const proof = await real();
        const certificate = certify(HEADER.decode(fromHex(proof.header)), [[2, usurper.secretKey]]);
        return { ...proof, certificate: toHex(CERTIFICATE.encode(certificate)) };
      },
      setChanges: (_, { from }) => (change && from === 0 ? [change] : []),
      reveal: (real, params) => revealed.push(params) && real(),
    });
    const wallet = await walletOn(liar);
    const id = await pack(wallet, transfer);
    const genuine = { ...HEADER.decode(fromHex((await client.call("proof", { id })).header)), height: 1 };
    const forged = { ...genuine, nextSetHash };
    const founders = [...keys.entries()];
    const handover = (header, signers) =>
      toHex(SET_CHANGE.encode({ header, certificate: certify(header, signers), members, beaconKey }));

    for (const [told, message] of [
      [undefined, /proof .* is false/],
      [handover(forged, [[2, usurper.secretKey]]), /never voted in.*did not certify/],
      [handover(forged, founders.slice(1)), /never voted in.*did not certify/],
      [handover(genuine, founders), /never voted in.*another set/],
    ]) {
      change = told;
      await expect(provePacked(liar, id, chain.genesisHash)).rejects.toThrow(message);
      await expect(wallet.finish(id)).rejects.toThrow(message);
    }
    expect(revealed).toEqual([]);

    // With a quorum's word for it, the very same proof is good.
    change = handover(forged, founders);
    expect(await provePacked(liar, id, chain.genesisHash)).toMatchObject({ position: 0 });
  });
});

test("after a change of parameters, old auctions keep theirs, and wallets and estimates use the new", async () => {
  const { client, transfer, vote, pass, settle, mine } = await votingDevnet({ blockSize: 8 });
  const wallet = await walletOn(tampered(client));
  const old = await settle(wallet, { ...transfer, slots: 5 });
  await expect(wallet.commit({ ...transfer, patience: 3 })).rejects.toThrow(/maxPatience is 0/);

  await vote(0, { set: { blockSize: 9 } });
  await mine();
  await vote(1, { set: { blockSize: 10 } });
  expect(await client.call("votes")).toMatchObject([
    { set: { blockSize: 9 }, votes: [{ validator: 0, pending: false }], quorum: 2 },
    { set: { blockSize: 10 }, votes: [{ validator: 1, pending: true }] },
  ]);
  await pass({ set: { mechanism: "backlog", blockSize: 2, entryFee: 40 } });
  expect(await client.call("votes")).toEqual([]);

  // No bid that would fit today's blocks has competed, so this one would be alone.
  for (const patience of [0, 3]) {
    expect(await client.call("estimate", { bid: "900000", patience })).toMatchObject({ chance: 1, entryFee: "40" });
  }
  await expect(wallet.commit({ ...transfer, slots: 5 })).rejects.toThrow(/from 1 to 2/);
  const { balance } = await client.call("account", { address: transfer.from.address });
  const everything = { ...transfer, amount: BigInt(balance) - transfer.bid };
  await expect(wallet.commit(everything)).rejects.toThrow(/with the entry fee/);
  const fresh = await settle(wallet, { ...transfer, patience: 3 });

  const auctions = await Promise.all([old, fresh].map(({ auction }) => client.call("auction", { height: auction })));
  expect(auctions).toMatchObject([
    { mechanism: "bayesian", k: 8, entryFees: "0" },
    { mechanism: "backlog", k: 2, entryFees: "40" },
  ]);
  expect([(await client.call("tx", { id: old.id })).entryFee, fresh.entryFee]).toEqual(["0", "40"]);
});
