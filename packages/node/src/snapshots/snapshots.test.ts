import { once } from "node:events";
import "../network/polyfill.ts";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { blockHashOf, Chain, checkOffer, motionToChangeSet, offerEncodingOf } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { History } from "../queries/history.ts";
import { Pruner } from "../store/pruner.ts";
import { mineAuctions, openStore, scratchPath } from "../store/testing/stored-chain.ts";
import { Download } from "./download.ts";
import { QUESTION } from "./messages.ts";
import { SnapshotServer } from "./server.ts";
import { Staging } from "./staging.ts";

const QUEUEING = { mechanism: "second-price", blockSize: 1, maxPatience: 64, hasEscrow: true };
/** With the miners', the accounts outgrow a whole number of pieces on the way. */
const funded = (pieces) => Array(4096 * pieces - 1).fill(10n ** 12n);

async function serving({ rules, blocks, chain }, count = blocks.length) {
  const store = await openStore(rules);
  await store.append(blocks.slice(0, count));
  const server = new SnapshotServer(new Chain(rules), store);
  for (const { execution } of blocks.slice(0, count)) server.advance(execution);
  // The server asks its chain only who the validators were.
  const whole = count === blocks.length && chain.governance.changes > 0 ? new SnapshotServer(chain, store) : server;
  return (question) => whole.answer("joiner", question);
}

/** Each peer is a function from a question to its answer. */
async function download(
  rules,
  peers,
  { path = scratchPath(), stop = new AbortController(), trust, own = new Chain(rules) } = {},
) {
  const dropped = [];
  const sources = {
    peers: () => Object.keys(peers).filter((peer) => !dropped.includes(peer)),
    ask: (peer, bytes, signal) =>
      Promise.race([peers[peer](QUESTION.decode(bytes)), once(signal, "abort").then(() => {})]),
    drop: (peer) => dropped.push(peer),
  };
  const options = { rules, sources, trust, staging: new Staging(path), own, leastGain: 1 };
  const snapshot = await new Download({ ...options, signal: stop.signal, onProgress() {} }).run();
  if (!snapshot) return undefined;
  const store = await openStore(rules);
  await store.install(snapshot);
  return { store, chain: await store.loadChain(), dropped };
}

function removeValidator(script, index) {
  script.mine({ acts: script.votesFor(motionToChangeSet([0, 1, 2, 3], { remove: [index] })) });
  script.makeKey();
}

test.each([
  [1, 1],
  [2, 2],
  [2, 9],
  [3, 9],
])("under rules version %i, a snapshot of block %i gives the very state", async (rulesVersion, height) => {
  const script = new ScriptedChain({ rulesVersion });
  mineAuctions(script, height);
  const { chain } = await download(script.rules, { honest: await serving(script) });
  expect(chain.state).toEqual(script.chain.state);
  expect([...chain.accounts.all()]).toEqual([...script.chain.accounts.all()]);
});

test("it carries standing bids and changes of the set, and can be served in turn", async () => {
  const script = new ScriptedChain(QUEUEING);
  removeValidator(script, 3);
  mineAuctions(script, 12, 20);
  const first = await download(script.rules, { honest: await serving(script) });
  const relay = new SnapshotServer(first.chain, first.store);
  const { chain, store } = await download(script.rules, { relay: (question) => relay.answer("joiner", question) });
  expect(chain.state).toEqual(script.chain.state);
  const [{ id, auction }] = chain.state.ledger.queue;
  expect(auction).toBeLessThan(store.earliest);
  expect(await new History(chain, store, async () => {}).transaction(id)).toMatchObject({
    auction,
    status: "standing",
    bid: "5",
    waited: 10,
  });
});

test("a bid that stood at the join is reported as pruned once its receipt is, while others of its pack stand", async () => {
  const script = new ScriptedChain(QUEUEING);
  const pack = [script.commit(0, { bid: 9n }), script.commit(1, { patience: 8 })];
  script.mine({ pack: [...pack, script.commit(1, { nonce: 1, patience: 30 })] });
  mineAuctions(script, 5);
  const { store, chain: joined } = await download(script.rules, { honest: await serving(script) });
  mineAuctions(script, 15);
  mineAuctions(script, 25, 20);
  await store.append(script.blocks.slice(joined.height));
  const options = { keepBlocks: 8, wantedByPeers: () => [], onFault: expect.unreachable };
  await new Pruner(script.chain, store, options).advance(script.chain.height);
  // The two have their receipts in blocks 11 and 33.
  expect(store.earliest).toBe(22);
  const history = new History(script.chain, store, async () => {});
  const [early, late] = joined.state.ledger.queue;
  await expect(history.transaction(early.id)).rejects.toMatchObject({ data: { earliestHeight: 22 } });
  expect(await history.transaction(late.id)).toMatchObject({ status: "lost", lastAuction: 31 });
});

test("a snapshot is given up if the node's own chain gets there first", async () => {
  const script = new ScriptedChain();
  mineAuctions(script, 1);
  const [own, honest] = [new Chain(script.rules), await serving(script)];
  const [{ block, execution }] = script.blocks;
  const slow = (question) => {
    if (question.type === "block" && own.height === 0) own.extend(block.header, execution);
    return honest(question);
  };
  expect((await download(script.rules, { slow }, { own }))?.chain.height).toBeUndefined();
});

test.each(["offer", "block", "piece"])(
  "a peer that serves a false %s is dropped, and one that stalls or vanishes is passed over",
  async (type) => {
    const script = new ScriptedChain({}, funded(1));
    mineAuctions(script, 8);
    const [behind, ahead] = [await serving(script, 5), await serving(script)];
    const lied = Promise.withResolvers();
    const { chain, dropped } = await download(script.rules, {
      staller: (question) => (question.type === "offer" ? behind(question) : new Promise(() => {})),
      vanisher: async (question) => (question.type === "offer" ? behind(question) : undefined),
      async liar(question) {
        const bytes = await behind(question);
        if (question.type !== type) return bytes;
        setImmediate(lied.resolve);
        return bytes.with(-9, bytes.at(-9) ^ 1);
      },
      // It is further on, and still serves the parts of the others' snapshot.
      honest: async (question) => (question.type === "offer" ? undefined : lied.promise.then(() => ahead(question))),
    });
    expect(chain.state.hash).toBe(blockHashOf(script.blocks[4].block.header));
    expect(dropped).toEqual(["liar"]);
  },
);

test("after a stop it asks only for what is missing or damaged", async () => {
  const script = new ScriptedChain({}, funded(2));
  mineAuctions(script, 4);
  const honest = await serving(script);
  const [path, stop, asked] = [scratchPath(), new AbortController(), []];
  const untilThird = (question) => (question.index === 2 ? stop.abort() : honest(question));
  await expect(download(script.rules, { untilThird }, { path, stop })).rejects.toThrow(/abort/);
  const { pieceRoots } = offerEncodingOf(script.rules.version).decode(await honest({ type: "offer" }));
  expect(readdirSync(path)).toEqual(expect.arrayContaining(pieceRoots.slice(0, 2)));
  writeFileSync(join(path, pieceRoots[0]), "cut short");
  const noting = (question) => asked.push(question) && honest(question);
  const { chain } = await download(script.rules, { noting }, { path });
  expect(chain.accounts.root).toBe(script.chain.accounts.root);
  expect(asked.flatMap(({ index }) => index ?? [])).toEqual([0, 2]);
});

test("only a trusted block tells the true history from one that a set which has gone signed", async () => {
  const [real, forged] = [new ScriptedChain(QUEUEING), new ScriptedChain(QUEUEING)];
  removeValidator(real, 0);
  mineAuctions(real, 3);
  mineAuctions(forged, 20);
  const { rules } = real;
  const trusted = real.blocks.at(-2).block.header;
  const trust = blockHashOf(trusted);
  const offerOf = async (script, question) =>
    offerEncodingOf(rules.version).decode(await (await serving(script))({ type: "offer", ...question }));
  const [sound, lie] = [await offerOf(real, { trust }), await offerOf(forged)];
  expect(() => [checkOffer(rules, sound, trust), checkOffer(rules, lie)]).not.toThrow();
  expect(() => checkOffer(rules, lie, trust)).toThrow("it lacks the trusted block");
  expect(() => checkOffer(rules, { ...lie, trusted }, trust)).toThrow(
    "its validators are not those of the trusted block",
  );
  expect(() => checkOffer(rules, { ...sound, setChanges: [] })).toThrow(/certificate|leaves out/);
});
