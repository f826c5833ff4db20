import {
  CERTIFICATE,
  COMMITMENT,
  HEADER,
  motionToChangeSet,
  packLeaves,
  SET_CHANGE,
  setChangeOf,
} from "@softbid/chain";
import { CHEAP_ESCROW, ScriptedChain } from "@softbid/chain/testing";
import { formatAddress, inclusionProver, toHex } from "@softbid/crypto";
import { expect, test } from "vitest";
import { bidRecordSchema, recordOf } from "../bid-record.ts";
import { ErrorCode, RpcError } from "../methods.ts";
import { MemoryBids } from "../testing/memory-bids.ts";
import { Bidder } from "./bidder.ts";

const newChain = () => new ScriptedChain({ hasEscrow: true, mechanism: "first-price" });

/** A wallet, and a node whose answers the test writes. `finish` rejects with "revealed" if the wallet reveals. */
function setUp() {
  const script = newChain();
  const { rules, chain, users, blocks } = script;
  const store = new MemoryBids();
  const answers = {
    status: () => ({ genesisHash: rules.genesisHash, setHash: chain.validators.hash }),
    account: () => ({ height: chain.height, nonce: 0, nextNonce: 0, balance: "1000000000000", locked: "0" }),
    setChanges: ({ from }) =>
      chain.governance.handovers
        .slice(from)
        .map((handover) => toHex(SET_CHANGE.encode(setChangeOf(chain, blocks[handover.from - 2])))),
    commit: () => [null],
    reveal: () => Promise.reject(new Error("revealed")),
  };
  const node = { call: async (method, params) => answers[method](params), subscribe: () => () => {} };
  const ports = {
    nodes: [node],
    store,
    clock: { nowMs: () => 0, after: () => () => {} },
    signatures: rules.signatures,
    escrowScheme: CHEAP_ESCROW,
  };
  const open = () =>
    new Bidder({ ...ports, keyPairOf: () => users[0], randomSalt: () => "ab".repeat(32) }, { ...rules });
  const bidder = open();
  return {
    script,
    answers,
    bidder,
    /** As a new process has it: with what was stored, and no memory of the sets. */
    reopened(id) {
      const stored = JSON.parse(JSON.stringify(recordOf(store.openBid(rules.genesisHash, id))));
      store.saveBid(rules.genesisHash, { id, ...bidRecordSchema.parse(stored) });
      return open();
    },
    commit: (options) =>
      bidder.commit({ from: users[0], to: formatAddress(users[1].address), amount: 1n, bid: 1n }, options),
    changeSet() {
      script.mine({ acts: script.votesFor(motionToChangeSet([0, 1, 2, 3], { remove: [0] })) });
      script.makeKey();
    },
    packOn(history, id) {
      history.mine({ pack: [store.openBid(rules.genesisHash, id).commitment] });
      const { block, certificate } = history.blocks.at(-1);
      answers.proof = () => ({
        commitment: toHex(COMMITMENT.encode(block.pack[0])),
        header: toHex(HEADER.encode(block.header)),
        certificate: toHex(CERTIFICATE.encode(certificate)),
        ...inclusionProver(packLeaves(block.pack))(0),
      });
    },
  };
}

test("a wallet does not reveal for a pack by a set that it knew had gone when it committed", async () => {
  const { script, bidder, reopened, commit, changeSet, packOn } = setUp();
  changeSet();
  const id = await commit();
  const forged = newChain();
  while (forged.chain.height < script.chain.height - 1) forged.mine();
  packOn(forged, id);
  await expect(bidder.finish(id)).rejects.toThrow("was packed is false");
  await expect(reopened(id).finish(id)).rejects.toThrow("was packed is false");
  packOn(script, id);
  await expect(bidder.finish(id)).rejects.toThrow("revealed");
});

test("it does for a pack by a set that has gone since", async () => {
  const { script, bidder, commit, changeSet, packOn } = setUp();
  const id = await commit();
  packOn(script, id);
  changeSet();
  await commit();
  await expect(bidder.finish(id)).rejects.toThrow("revealed");
});

test("a wallet warns of a refused safety net only if the commitment is then taken", async () => {
  const { answers, commit } = setUp();
  const refusal = { reason: "low-balance", message: "fund it" };
  const warnings = [];
  const withNet = () => commit({ safetyNet: true, onUnprotected: (cause) => warnings.push(cause) });
  answers.escrow = () => [refusal];
  await withNet();
  expect(warnings).toEqual(["fund it"]);
  answers.commit = () => [refusal];
  answers.tx = () => Promise.reject(new RpcError(ErrorCode.notFound, "no such transaction"));
  await expect(withNet()).rejects.toThrow("fund it");
  expect(warnings).toHaveLength(1);
});
