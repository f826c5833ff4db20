import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";
import { Network } from "./support/network.ts";

const FULL = /^error: the disk that holds \S+ is full\. Free some space and start again[^\n]*\n$/;

function fill(path) {
  expect(() => writeFileSync(path, Buffer.alloc(2 * 1024 * 1024))).toThrow(/ENOSPC/);
}

async function expectRecovery(box, network) {
  await network.start();
  await network.advance([0], 2);
  expect(network.faults()).toEqual([]);
  expect(await box.json(["verify", "--dir", network.dir(0)])).toMatchObject({ ok: true });
}

test("a full disk stops the node with one line, and it loses nothing", async ({ skip }) => {
  const box = sandbox();
  const disk = box.path("net");
  mkdirSync(disk);
  skip(spawnSync("mount", ["-t", "tmpfs", "-o", "size=2m", "softbid-test", disk]).status !== 0, "cannot mount a tmpfs");
  onTestFinished(() => void spawnSync("umount", ["--lazy", disk]));
  const network = await Network.init(box, 1);
  await network.start();
  await network.advance([0], 3);

  fill(join(disk, "filler"));
  expect(await network.nodes[0].ended).toMatchObject({ status: 1, stderr: expect.stringMatching(FULL) });
  fill(join(disk, "more"));
  const again = await box.run(["node", "--dir", network.dir(0), "--rpc-port=0"]);
  expect(again).toMatchObject({ status: 1, stderr: expect.stringMatching(FULL) });

  rmSync(join(disk, "filler"));
  await expectRecovery(box, network);
});

test.skipIf(process.platform === "win32")("a write that is cut short does the same", async () => {
  const box = sandbox();
  const network = await Network.init(box, 1);
  await network.start([0], ["--block-time=1"], { prefix: ["sh", "-c", 'ulimit -f 64 && exec "$@"', "sh"] });
  expect(await network.nodes[0].ended).toMatchObject({ status: 1, stderr: expect.stringMatching(FULL) });
  expect(network.height).toBeGreaterThan(0);
  await expectRecovery(box, network);
});
