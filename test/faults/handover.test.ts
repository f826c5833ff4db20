/** Changes of the set on real nodes in this process: real keys, libp2p, LevelDB, and either engine. */
import { join } from "node:path";
import {
  CERTIFIED_BLOCK,
  followSetChanges,
  motionToChangeSet,
  motionToSetParams,
  RULES_VERSION,
  replay,
  resolveParams,
  setChangeOf,
  signAct,
  stakeAddressOf,
} from "@softbid/chain";
import { randomSecretKey } from "@softbid/crypto";
import { makeCard, writeNodeFolder } from "@softbid/node/setup";
import { randomPeerKey } from "@softbid/node/stopped";
import { expect, onTestFinished, test } from "vitest";
import { openNode } from "../../packages/node/src/runtime/node.ts";
import { loadRules, openChainStore } from "../../packages/node/src/runtime/stores.ts";
import { hasCometBft } from "../cometbft/support.ts";
import { sandbox } from "../support/sandbox.ts";
import { portsWithRoom } from "./support/ports.ts";

const until = (isSo) => expect.poll(isSo, { timeout: 90_000, interval: 20 }).toBe(true);

/** The founders, and then candidates whose stake the genesis has paid. Nobody is told of a peer. */
async function operatorsOf(engine, founders, candidates) {
  const root = sandbox().dir;
  const operators = [];
  for (const [at, port] of (await portsWithRoom(founders + candidates)).entries()) {
    const secrets = { secretKey: randomSecretKey(), peerKey: await randomPeerKey() };
    const address = `/ip4/127.0.0.1/tcp/${port}`;
    operators.push({ dir: join(root, `node${at}`), secrets, address, card: await makeCard({ ...secrets, address }) });
  }
  const params = resolveParams({ blockTimeMs: 200, revealWindowMs: 200 });
  const genesis = {
    rulesVersion: RULES_VERSION,
    params,
    validators: operators.slice(0, founders).map(({ card }) => card),
    accounts: operators
      .slice(founders)
      .map(({ card }) => ({ address: stakeAddressOf(card.publicKey), balance: params.stake })),
    ...(engine === "cometbft" && { engine }),
  };
  for (const { dir, secrets, address } of operators) {
    writeNodeFolder(dir, { genesis, config: { listen: address, peers: [], rpcPort: 0, validator: null } }, secrets);
  }
  return { genesis, operators };
}

async function start(operator, peers = []) {
  const { node, replica } = await openNode({ dir: operator.dir, peers, logLevel: "error" });
  onTestFinished(() => node.stop());
  replica.start();
  Object.assign(operator, { node, replica, chain: replica.chain });
}

async function pass(voters, motion) {
  const { changes } = voters[0].chain.governance;
  for (const { replica, chain, secrets } of voters) {
    await until(() => replica.seat.isMember && !chain.governance.keyGeneration);
    const vote = { type: "vote", validator: replica.seat.index, changes, expiry: 100_000, motion };
    expect(replica.acts.submit(signAct(chain, vote, secrets.secretKey))).toBeUndefined();
  }
  await until(() => voters.every(({ chain }) => chain.governance.changes > changes && !chain.governance.keyGeneration));
  expect(voters[0].chain.governance.lapse).toBeUndefined();
}

async function grows({ chain }) {
  const target = chain.height + 4;
  await until(() => chain.height >= target);
}

for (const engine of ["builtin", "cometbft"]) {
  test.skipIf(engine === "cometbft" && !hasCometBft)(
    `on the ${engine} engine, a chain outlives its founders`,
    async () => {
      const { genesis, operators } = await operatorsOf(engine, 2, 3);
      const [a, b, c, d, late] = operators;
      await Promise.all([a, b, c, d].map((operator) => start(operator)));
      await until(() => d.chain.validators.beaconKey !== undefined);
      const checkpoint = {
        height: d.chain.height,
        ledger: d.chain.state.ledger,
        accounts: [...d.chain.accounts.all()],
      };

      // The two joiners have never heard of each other, and with the founders gone every block needs them both.
      await pass([a, b], motionToChangeSet([0, 1], { remove: [0, 1], add: [c.card, d.card] }));
      await grows(a);
      expect([a, b, c, d].map(({ replica }) => replica.seat.keys !== undefined)).toEqual([false, false, true, true]);
      await Promise.all([a.node.stop(), b.node.stop()]);
      await grows(c);

      await pass([c, d], motionToSetParams(genesis.params, { mechanism: "plateau", blockTimeMs: 50 }));
      await d.node.stop();
      await start(d);
      await grows(d);
      expect([c, d].map(({ replica }) => replica.pace.blockTimeMs)).toEqual([50, 50]);

      // Its genesis names only founders that are gone, so it needs one peer, and its CometBFT must replay their handover.
      await start(late, [c.card.peerAddress]);
      await until(() => late.chain.governance.changes === 2);
      await pass([c, d], motionToChangeSet([2, 3], { add: [late.card] }));
      await grows(d);
      expect(d.chain.state.ledger.validators.map(({ stake }) => stake)).toEqual(Array(5).fill(genesis.params.stake));

      await d.node.stop();
      const rules = await loadRules(genesis);
      const store = await openChainStore(d.dir, rules);
      onTestFinished(() => store.close());
      const stored = await store.loadChain();
      const source = {
        height: stored.height,
        hash: stored.state.hash,
        encodedBlocks: (from) => store.encodedBlocks(from),
      };
      expect(await replay(rules, source)).toMatchObject({ ok: true });
      const changes = stored.governance.handovers.map(async ({ from }) =>
        setChangeOf(stored, CERTIFIED_BLOCK.decode((await store.encodedBlocks(from - 1))[0])),
      );
      const { latest } = followSetChanges(rules, await Promise.all(changes));
      expect(latest.members.map(({ publicKey }) => publicKey)).toEqual([
        ...[c.card.publicKey, d.card.publicKey].sort(),
        late.card.publicKey,
      ]);

      await store.truncate(checkpoint);
      const reverted = await store.loadChain();
      expect([reverted.roster.length, reverted.rules.params.mechanism]).toEqual([2, "bayesian"]);
    },
  );
}
