import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, cpSync, mkdirSync, openSync, renameSync, writeFileSync, writeSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../packages/client/src/public.ts";
import { runningUrlOf } from "../../packages/node/src/folder/layout.ts";
import { contentsOf } from "../edges/folders.ts";
import { callOf, post } from "../edges/wire.ts";
import { CLI } from "../support/processes.ts";
import { sandbox } from "../support/sandbox.ts";

const ALONE = "devnet --validators 1 --no-mining";

test("a devnet lets in the hosts and pages that it is told to, and no others", async () => {
  const allowed = "--rpc-host 127.0.0.1 --rpc-allow-host chain.invalid --rpc-allow-origin http://page.invalid";
  const { nodes } = await sandbox().serve(`${ALONE} ${allowed}`);
  const statusFor = async (headers) => (await post(nodes[0].rpc, callOf("status"), headers)).status;
  const tried = [{ host: "chain.invalid" }, { origin: "http://page.invalid" }];
  const others = [{ host: "other.invalid" }, { origin: "http://other.invalid" }];
  expect(await Promise.all([...tried, ...others].map(statusFor))).toEqual([200, 200, 403, 403]);
});

test.skipIf(process.platform === "win32")("one SIGTERM ends a devnet whose output nobody reads", async () => {
  const box = sandbox();
  spawnSync("mkfifo", [box.path("pipe")]);
  const pipe = openSync(box.path("pipe"), constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(pipe));
  expect(() => {
    for (;;) writeSync(pipe, "full");
  }).toThrow(/EAGAIN/);
  const words = "devnet --validators 1 --rpc-port 0 --load 0 --block-time 50 --log-level debug".split(" ");
  const devnet = spawn(process.execPath, [CLI, ...words], { cwd: box.dir, stdio: ["ignore", pipe, pipe] });
  onTestFinished(() => void devnet.kill("SIGKILL"));
  const running = () => runningUrlOf(box.path(".softbid/node0"));
  await expect.poll(running, { timeout: 60_000 }).toBeDefined();
  const client = new Client(await running());
  const height = async () => (await client.call("status")).height;
  await expect.poll(height, { timeout: 60_000 }).toBeGreaterThan(1);
  devnet.kill("SIGTERM");
  expect(await once(devnet, "exit")).toEqual([0, null]);
});

test("a copy of a running devnet's folder is a stopped devnet, and a moved folder is still the running one", async () => {
  const box = sandbox();
  await box.serve(`${ALONE} --dir net`);
  await box.json("mine 2 --dir net");
  cpSync(box.path("net"), box.path("copy"), { recursive: true });
  expect(await box.run("mine --dir copy")).toMatchObject({ status: 1, stderr: expect.stringContaining("is stopped") });
  expect(await box.json("status --dir copy")).toMatchObject({ running: false, height: 2 });
  renameSync(box.path("net"), box.path("moved"));
  expect(await box.json("status --dir moved")).toMatchObject({ running: true, height: 2 });
});

test("a full or read-only disk can be read, and a write to it fails in plain words", async ({ skip }) => {
  const box = sandbox();
  const disk = box.path("disk");
  mkdirSync(disk);
  skip(spawnSync("mount", ["-t", "tmpfs", "-o", "size=2m", "softbid-test", disk]).status !== 0, "cannot mount a tmpfs");
  onTestFinished(() => void spawnSync("umount", ["--lazy", disk]));
  await box.run("devnet --dir disk/net --validators 1 --rpc-port 0 --load 5 --block-time 1 --blocks 2");
  // Opening it again turns its log into a table.
  const { hash } = await box.json("status --dir disk/net");

  async function expectOnlyReading(cause) {
    const before = contentsOf(disk);
    expect(await box.json("verify --dir disk/net")).toMatchObject({ ok: true, hash });
    expect(contentsOf(disk)).toEqual(before);
    for (const command of ["keys create alice --wallet disk/wallet", "devnet --dir disk/a/b --rpc-port 0"]) {
      const { status, stderr } = await box.run(command);
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(`^error: cannot .*: the disk is ${cause}\\. [^\n]*\n$`),
      ]);
    }
  }
  expect(() => writeFileSync(box.path("disk/filler"), Buffer.alloc(2 * 1024 * 1024))).toThrow(/ENOSPC/);
  await expectOnlyReading("full");
  spawnSync("mount", ["-o", "remount,ro", disk]);
  await expectOnlyReading("read-only");
});
