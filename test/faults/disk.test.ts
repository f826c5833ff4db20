import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

function damage(store) {
  const manifest = join(
    store,
    readdirSync(store).find((name) => name.startsWith("MANIFEST")),
  );
  writeFileSync(manifest, readFileSync(manifest).reverse());
}

test("a damaged store stops the node, and the remedy that it names works", async () => {
  const box = sandbox();
  const network = await Network.init(box, 4);
  await network.start();
  await network.advance(network.all, 3);

  for (const name of ["chain", "signed"]) {
    const store = join(network.dir(3), name);
    await network.kill([3]);
    damage(store);
    const { status, stderr } = await box.run(["node", "--dir", network.dir(3), "--rpc-port=0"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: the store \S+ is damaged: [^\n]*delete that folder and start again[^\n]*\n$/i);
    expect(stderr).toContain(store);

    await network.advance([0, 1, 2], 2);
    rmSync(store, { recursive: true });
    await network.start([3]);
    await network.advance();
  }

  // Now there is no quorum without its votes.
  await network.kill([0]);
  await network.advance([1, 2, 3], 2);
  expect(await box.json(["verify", "--dir", network.dir(3)])).toMatchObject({ ok: true });
  expect(await network.nodes[3].client.call("slashes")).toEqual([]);
  expect(network.faults()).toEqual(["node 3 lost final block 1"]);
});
