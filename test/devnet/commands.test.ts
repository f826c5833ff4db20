import { execFileSync } from "node:child_process";
import { lstatSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Sandbox } from "../support/processes.ts";
import { sandbox } from "../support/sandbox.ts";
import { runDevnet } from "./checks.ts";

const box = new Sandbox();
beforeAll(() => runDevnet(box, "--validators 1 --blocks 1 --load 10 --mechanism eip1559 --max-bid 1234568"));
afterAll(() => box.close());

const inShell = (script) => ({ prefix: ["sh", "-c", script, "sh"] });

test.each(["export", "--help", "status"])("a closed pipe ends %s quietly", async (command) => {
  const running = box.start(command);
  running.child.stdout.destroy();
  expect(await running.ended).toMatchObject({ status: 0, stderr: "" });
});

test.each(["export", "status"])("%s fails in one line when its output cannot be written", async (command) => {
  const run = await box.run(command, inShell('touch read-only; exec "$@" 1< read-only'));
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: cannot write the output.*\n$/) });
});

test("an export goes through a link, and keeps a private file private", async () => {
  writeFileSync(box.path("private.csv"), "old", { mode: 0o600 });
  symlinkSync("private.csv", box.path("link.csv"));
  await box.run("export --out link.csv");
  expect(lstatSync(box.path("link.csv")).isSymbolicLink()).toBe(true);
  expect(readFileSync(box.path("private.csv"), "utf8")).toMatch(/^auction,position,/);
  expect(statSync(box.path("private.csv")).mode & 0o777).toBe(0o600);
});

test("an export goes into a named pipe, rather than replacing it", async () => {
  execFileSync("mkfifo", [box.path("pipe")]);
  const [, { n }] = await Promise.all([box.run("export --out pipe"), box.json("price pipe --block-size 1")]);
  expect(n).toBe(10);
  expect(statSync(box.path("pipe")).isFIFO()).toBe(true);
});

test("an auction shows its base fee to the last unit", async () => {
  expect((await box.run("auction 1")).stdout).toMatch(/^Fee rule +eip1559, base fee 617,284$/m);
  expect((await box.run("auction 1 --all")).stdout).toContain("baseFee = 617284");
});

test("a command after -- still runs", async () => {
  expect((await box.run("-- status")).stdout).toMatch(/^Height +3$/m);
});

test("a devnet refuses a flag for a file that it was not given", async () => {
  const run = await box.run("devnet --column fee --blocks 1 --rpc-port 0");
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("Give one to --bids") });
});

test("a network's folder is still found once its first node has moved away", async () => {
  await box.json("init --dir net --validators 2");
  rmSync(box.path("net", "node0"), { recursive: true });
  expect(await box.json("status --dir net")).toMatchObject({ validator: 1, running: false });
});

test("an account lists its bids newest first, several to an auction", async () => {
  const other = sandbox();
  await runDevnet(other, "--validators 1 --blocks 2 --load 600");
  const { sender } = (await other.json("auction 1")).bids[0];
  const { transactions } = await other.json(`account ${sender}`);
  expect(transactions.map(({ auction, nonce }) => `${auction}:${nonce}`)).toEqual([
    "2:5",
    "2:4",
    "2:3",
    "1:2",
    "1:1",
    "1:0",
  ]);
});
