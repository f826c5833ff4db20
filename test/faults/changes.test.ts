/** Changes of the set and the parameters on real processes, under load and with members killed. */
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { ACT, genesisHashOf, signAct } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { signatures, toHex } from "@softbid/crypto";
import { signingKeyIn } from "@softbid/node/operator";
import { describe, expect, test } from "vitest";
import { hasCometBft } from "../cometbft/support.ts";
import { expectOneVerifiedChain } from "../devnet/checks.ts";
import { PATIENT, paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { BRISK, Network } from "./support/network.ts";

const LOAD = 40;
const eventually = (read) => expect.poll(read, { timeout: 120_000, interval: 20 });
const standingsAt = async (client) => (await client.call("validators")).map(({ standing }) => standing);

async function loadedDevnet(box, flags, params) {
  const devnet = await box.serve(`devnet --load ${LOAD} ${paramsFlag(box, { blockSize: 10, ...params })} ${flags}`);
  return Object.assign(devnet, { client: new Client(devnet.nodes[0].rpc) });
}

/** Every bid that the bidders made was packed at once and revealed, and no miner paid for anything. */
function expectNoLoss({ blocks }) {
  const packs = blocks.map(({ packed }) => packed);
  const last = packs.findLastIndex((packed) => packed > 0);
  expect(packs.slice(0, last + 1)).toEqual(Array(last + 1).fill(LOAD));
  expect(blocks.map(({ revealed }) => revealed)).toEqual([0, ...packs.slice(0, -1)]);
  expect(blocks.filter(({ slashes, fines }) => slashes.length > 0 || fines !== "0")).toEqual([]);
}

for (const engine of ["builtin", "cometbft"]) {
  describe.skipIf(engine === "cometbft" && !hasCometBft)(`on the ${engine} engine`, () => {
    test("all four founders are replaced one by one, and the rule twice, with nothing lost", async () => {
      const box = sandbox();
      // CometBFT may sit out one proposer's turn when it resumes.
      const params = { ...PATIENT, proposeTimeoutMs: 10_000, blockTimeMs: 300 };
      const devnet = await loadedDevnet(box, `--engine ${engine}`, params);
      const rules = [];
      for (const [founder, mechanism] of [undefined, "eip1559", undefined, "plateau"].entries()) {
        expect(await box.json("add-validator")).toMatchObject({ validator: 4 + founder });
        await box.json(`remove-validator ${founder}`);
        await box.json(`fault stop ${founder}`);
        if (mechanism) rules.push(await box.json(`set-params mechanism=${mechanism}`));
      }
      expect(await box.json("send --from dev0 --to dev1 --amount 1 --bid 90% --detach")).toHaveProperty("id");

      // It is told of one validator that the genesis never heard of.
      const { peerAddress } = (await box.json("validators"))[7];
      const late = await box.serve(`node --dir late --genesis .softbid/genesis.json --peer ${peerAddress}`);
      await devnet.block(devnet.blocks.at(-1).height + 6);
      const client = new Client(late.nodes[0].rpc);
      await late.block(devnet.blocks.at(-1).height);
      expect(await standingsAt(client)).toEqual([...Array(4).fill("left"), ...Array(4).fill("good")]);
      const auctions = rules.flatMap(({ height }) => [height - 1, height]);
      expect(await Promise.all(auctions.map((height) => client.call("auction", { height })))).toMatchObject(
        ["bayesian", "eip1559", "eip1559", "plateau"].map((mechanism) => ({ mechanism })),
      );
      expect(await box.json("verify --dir late")).toMatchObject({ ok: true });

      expect(await devnet.stop()).toMatchObject({ status: 0 });
      // The wallet's bid is the one beyond the load.
      const shared = devnet.blocks.findIndex(({ packed }) => packed > LOAD);
      devnet.blocks[shared].packed--;
      devnet.blocks[shared + 1].revealed--;
      expectNoLoss(devnet);
      expect(devnet.blocks.slice(rules[1].height).every(({ miner }) => miner >= 4)).toBe(true);
      await expectOneVerifiedChain(box, [{ dir: ".softbid/node7" }], devnet.events.at(-1).height);

      const resumed = await box.serve(`devnet --load ${LOAD}`);
      expect((await resumed.block(devnet.blocks.at(-1).height + 3)).revealed).toBe(LOAD);
      expect(await resumed.stop()).toMatchObject({ status: 0 });
    }, 900_000);

    test("two dead validators of seven are removed", async () => {
      const box = sandbox();
      const params = { ...BRISK, revealWindowMs: 2000, proposeTimeoutMs: 1000 };
      const devnet = await loadedDevnet(box, `--engine ${engine} --validators 7`, params);
      for (const { pid } of devnet.nodes.slice(5)) process.kill(pid, "SIGKILL");
      await devnet.until(() => devnet.events.filter(({ event }) => event === "died").length === 2);
      await expect(box.json("remove-validator 5")).rejects.toThrow("stopped or cut off: 6");
      await box.json("remove-validator 5 6");
      expect(await standingsAt(devnet.client)).toEqual([...Array(5).fill("good"), "left", "left"]);
      // Four of the old seven would have been no quorum.
      await devnet.client.call("stopNode", { node: 4 });
      await devnet.block(devnet.blocks.at(-1).height + 4);
      expect(await devnet.stop()).toMatchObject({ status: 0 });
      expect(devnet.blocks.flatMap(({ slashes }) => slashes)).toEqual([]);
    });

    test("a joiner that is killed stays out, and can be added once it is back", async () => {
      const box = sandbox();
      const devnet = await loadedDevnet(box, `--engine ${engine} --validators 1`, { ...PATIENT, blockTimeMs: 600 });
      const { client } = devnet;
      const adding = client.call("addValidator").catch(({ message }) => message);
      await eventually(async () => (await client.call("status")).keyGeneration).not.toBeNull();
      process.kill(JSON.parse(readFileSync(box.path(".softbid/node1/running.json"), "utf8")).pid, "SIGKILL");
      expect(await adding).toMatch(/the set is as it was.*nothing came from validator 1/);
      await client.call("restartNode", { node: 1 });
      expect(await client.call("addValidator")).toMatchObject({ validator: 1, node: 1 });
      expect(await devnet.stop()).toMatchObject({ status: 0 });
      expectNoLoss(devnet);
    });

    test("a member is killed at each step of a key generation, which finishes or lapses", async () => {
      const [VICTIM, OTHER] = [3, 2];
      const box = sandbox();
      const network = await Network.init(box, 4, BRISK, `--engine=${engine}`);
      const chain = { genesis: network.genesis, genesisHash: genesisHashOf(network.genesis), signatures };
      // Blocks come on request, so that each kill falls exactly where it is meant to.
      network.flags = ["--no-mining"];
      await network.start();
      const { client } = network.nodes[0];
      async function mineUntil(isSo) {
        for (;;) {
          const status = await client.call("status");
          if (isSo(status)) return status;
          await sleep(500);
          await client.call("mine");
        }
      }
      const waitsFor = (step, validator) =>
        mineUntil(({ keyGeneration: running }) => {
          expect(running).not.toBeNull();
          return running.step === step && `${running.waitingFor}` === `${validator}`;
        });
      const end = () => mineUntil(({ keyGeneration }) => !keyGeneration);
      async function swap(dying, returning) {
        await network.kill([dying]);
        await network.start([returning]);
      }
      /** A new key for the same four. It begins with one of them dead, and waits for that one's dealing. */
      async function begin(dead) {
        const { motionsPassed: changes, height } = await client.call("status");
        const ballot = {
          type: "vote",
          changes,
          expiry: height + 100,
          motion: { type: "validators", keep: network.all, add: [] },
        };
        for (const validator of [0, 1, 2]) {
          const vote = signAct(chain, { ...ballot, validator }, signingKeyIn(network.dir(validator)));
          await client.call("vote", { vote: toHex(ACT.encode(vote)) });
        }
        await mineUntil(({ keyGeneration }) => keyGeneration);
        await waitsFor("deal", dead);
      }
      const { setHash: first } = await client.call("status");

      // Before it deals.
      await network.kill([VICTIM]);
      await begin(VICTIM);
      expect(await end()).toMatchObject({ setHash: first, lapse: { attempt: 1, silent: [VICTIM] } });

      // After it has dealt, and before it confirms.
      await swap(OTHER, VICTIM);
      await begin(OTHER);
      await swap(VICTIM, OTHER);
      await waitsFor("confirm", VICTIM);
      expect(await end()).toMatchObject({ setHash: first, lapse: { attempt: 2, silent: [VICTIM] } });

      // Each of the two is killed at a step and comes back in time, and one is killed once it has confirmed.
      await begin(VICTIM);
      await swap(OTHER, VICTIM);
      await waitsFor("confirm", OTHER);
      await swap(VICTIM, OTHER);
      const { setHash, lapse } = await end();
      expect([setHash === first, lapse]).toEqual([false, null]);

      // No block can come now without the share that it saved before it was killed.
      await swap(OTHER, VICTIM);
      await client.call("mine", { blocks: 3 });
      expect(await box.json(`verify --dir ${network.dir(0)}`)).toMatchObject({ ok: true });
      expect((await client.call("validators")).map(({ slashes }) => slashes)).toEqual([0, 0, 0, 0]);
      expect(network.faults()).toEqual([]);
    }, 900_000);
  });
}
