/**
 * `fixtures/cards` is a lone validator's chain that was made from its card, as release 0.3 wrote it. It must never change.
 * `backup` has every block, with the making of the first key and a vote. `acme` went on, pruned those blocks, and was
 * stopped with a detached bid packed. `answers.json` has what that release printed.
 */
import { cpSync, readFileSync } from "node:fs";
import { genesisHashOf } from "@softbid/chain";
import { expect, test } from "vitest";
import { readGenesisFile } from "../../packages/node/src/folder/node-folder.ts";
import { sandbox } from "../support/sandbox.ts";

const FIXTURE = new URL("fixtures/cards/", import.meta.url);
const answers = JSON.parse(readFileSync(new URL("answers.json", FIXTURE), "utf8"));

function unpacked() {
  const box = sandbox();
  cpSync(FIXTURE, box.dir, { recursive: true });
  return box;
}

test("its backup is restored, and replays from the genesis", async () => {
  const box = unpacked();
  await box.json("restore backup --dir restored");
  expect(await box.json("verify --dir restored")).toMatchObject({ ...answers.verify, ok: true });
});

test("its pruned folder opens, proves the change of its set, and reveals the detached bid", async () => {
  const box = unpacked();
  expect(await box.json("status --dir acme")).toMatchObject({ ...answers.status, params: { blockSize: 7 } });
  const node = await box.serve("node --dir acme --listen /ip4/127.0.0.1/tcp/0");
  await node.block(answers.status.height + 2);
  expect(await box.json(`tx ${answers.detached} --dir acme`)).toMatchObject({ status: "confirmed", amount: "77" });
  const proved = await box.json(`prove ${answers.detached} --dir acme --genesis-hash ${answers.status.genesisHash}`);
  expect(proved).toMatchObject({ height: answers.status.height });
});

test("the same genesis for CometBFT keeps its own hash", () => {
  expect(genesisHashOf(readGenesisFile(unpacked().path("cometbft-genesis.json")))).toBe(answers.cometBftGenesisHash);
});
