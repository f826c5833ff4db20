import { existsSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";

const WITHOUT_THE_PROGRAM = { env: { SOFTBID_COMETBFT: "/nowhere/cometbft" } };

test("without the program, a devnet gives the command that installs it, and writes nothing", async () => {
  const box = sandbox();
  const { status, stderr } = await box.run("devnet --engine cometbft --rpc-port 0", WITHOUT_THE_PROGRAM);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*go install github.com\/cometbft\/cometbft\/cmd\/cometbft@v0\.38\.25\n$/);
  expect(existsSync(box.path(".softbid"))).toBe(false);
});

test("init writes each host's CometBFT settings, and needs no program for that", async () => {
  const box = sandbox();
  await box.json("init --dir net --engine cometbft --hosts 127.0.0.2,localhost:7000,[::1]:8000", WITHOUT_THE_PROGRAM);
  const read = (index, file) => readFileSync(box.path(`net/node${index}/cometbft/config`, file), "utf8");
  expect(read(0, "config.toml")).toMatch(
    /laddr = "tcp:\/\/127.0.0.1:9647"[^[]*\[p2p\]\nladdr = "tcp:\/\/127.0.0.2:9646"/,
  );
  expect(read(0, "config.toml")).toMatch(/persistent_peers = "[\da-f]{40}@localhost:7001,[\da-f]{40}@\[::1\]:8001"/);
  const addresses = [0, 1, 2].map((index) => JSON.parse(read(index, "priv_validator_key.json")).address);
  expect(JSON.parse(read(2, "genesis.json")).validators.map(({ address }) => address)).toEqual(addresses);
  expect(read(0, "genesis.json")).toBe(read(2, "genesis.json"));
  expect(statSync(box.path("net/node1/cometbft/config/priv_validator_key.json")).mode & 0o077).toBe(0);
});

test.each([
  ["init --engine cometbft --hosts 127.0.0.1:7000,127.0.0.1:7002", "takes the two ports after each validator's"],
  ["devnet --engine cometbft --misbehave 1:double-sign", "double-sign needs the built-in engine"],
])("%s is refused", async (command, cause) => {
  expect(await sandbox().run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});

test("a folder keeps its engine", async () => {
  const box = sandbox();
  await box.json("init --validators 1");
  expect((await box.run("devnet --engine cometbft")).stderr).toContain(
    "holds a chain with engine builtin, not cometbft",
  );
});
