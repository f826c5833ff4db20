import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { patientFlag } from "../support/params.ts";
import { Sandbox } from "../support/processes.ts";
import { sandbox } from "../support/sandbox.ts";
import { listenOn } from "./checks.ts";

const FUNDS = 10n ** 12n;

function bytesUnder(dir) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return Buffer.concat(files.map((file) => readFileSync(join(file.parentPath, file.name))));
}

test("a bid stays secret until it is revealed, and every command then tells the same story", async () => {
  const box = sandbox();
  const devnet = await box.serve(`devnet --no-mining --load 99 --max-bid 1000000000 ${patientFlag(box)}`);
  const [bid, amount] = [987_654_321, 123_456_789];
  const sending = box.start(`send --from dev0 --to dev1 --amount ${amount} --bid ${bid} --json`);
  const [, id] = await sending.says(/Transaction (\w{64}).*Committed/s);
  const hex = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  const isStored = () => bytesUnder(box.path(".softbid")).includes(hex(bid));

  // A paused wallet cannot reveal.
  sending.child.kill("SIGSTOP");
  await box.json("mine");
  expect(isStored()).toBe(false);
  for (const { rpc } of devnet.nodes) {
    await box.run(`watch --rpc ${rpc} --from 1 --count 1`);
    expect(await box.json(`tx ${id} --rpc ${rpc}`)).toMatchObject({ status: "sealed", bid: null, amount: null });
  }
  expect(await box.json("auction 1")).toMatchObject({ phase: "packed", packed: 100, bids: [], minerRevenue: null });
  sending.child.kill("SIGCONT");
  await box.json("mine 2");
  expect(isStored()).toBe(true);

  const sent = JSON.parse((await sending.ended).stdout);
  const won = sent.status === "confirmed";
  const facts = { id, bid: `${bid}`, allocation: sent.allocation, confirmed: won, paid: won ? sent.price : "0" };
  expect(sent).toMatchObject(facts);
  expect(sent.allocation).toBeGreaterThan(0.5);
  expect(await box.json(`tx ${id}`)).toMatchObject(facts);
  expect((await box.json("auction 1")).bids).toContainEqual(expect.objectContaining(facts));
  const spent = won ? BigInt(amount) + BigInt(sent.price) : 0n;
  expect(await box.json("account dev0")).toMatchObject({ balance: `${1000n * FUNDS - spent}`, transactions: [facts] });
  for (const command of [`tx ${id}`, "auction 1", "account dev0"]) {
    const { stdout } = await box.run(command);
    expect(stdout).toContain("987,654,321");
    expect(stdout).toContain(`${(100 * sent.allocation).toFixed(2)}%`);
  }
  const { hash } = await box.json("block 1");
  expect(await box.json(`prove ${id}`)).toMatchObject({ height: 1, blockHash: hash, position: sent.position });
  expect((await box.run(`prove ${id} --genesis-hash ${"0".repeat(64)}`)).status).toBe(1);
});

describe("on a quiet devnet", () => {
  const box = new Sandbox();
  let genesisHash = "";
  beforeAll(async () => {
    const devnet = await box.serve(`devnet --validators 1 --load 0 --block-time 50 ${patientFlag(box)}`);
    genesisHash = devnet.genesis;
    await devnet.block(2);
    await box.json("keys create pauper");
  });
  afterAll(() => box.close());

  async function expectRefusal(command, message, status = 1) {
    const run = await box.run(command);
    expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^error: [^\n]+\. [A-Z][^\n]+\n$/) });
    expect(run.stderr).toMatch(message);
  }

  test.each([
    ["a bid above the cap", "--from dev0 --to dev1 --amount 1 --bid 1000001", /above this chain's cap/],
    ["a mistyped address", "--from dev0 --to sb1lwzwahm0ela9zxq7a4hr3v3ty9ltufnjkkazv9 --amount 1 --bid 1", /address/],
    ["no balance for the deposit", "--from pauper --to dev1 --amount 0 --bid 1", /balance/],
    ["no balance for the amount", `--from dev0 --to dev1 --amount ${FUNDS} --bid 1`, /balance/],
    ["a wrong nonce", "--from dev0 --to dev1 --amount 1 --bid 1 --nonce 3", /nonce 3.*Use 0/],
    ["an expired commitment", "--from dev0 --to dev1 --amount 1 --bid 1 --expiry 1", /expired/],
    ["an unknown name", "--from nobody --to dev1 --amount 1 --bid 1", /keys list/],
  ])("%s gets one line and changes nothing", async (_, flags, message) => {
    await expectRefusal(`send ${flags}`, message);
    expect(await box.json("account dev0")).toMatchObject({ balance: `${FUNDS}`, nextNonce: 0 });
    expect(await box.json("resume")).toEqual([]);
  });

  test("a busy port or a folder in use gets one line and changes nothing", async () => {
    const busy = await listenOn(0);
    const { port } = busy.address();
    await expectRefusal(`devnet --dir other --validators 1 --rpc-port ${port}`, `port ${port} is in use`);
    await expectRefusal(`node --dir other --genesis .softbid/genesis.json --rpc-port ${port}`, `${port} is in use`);
    busy.close();
    expect(readdirSync(box.dir)).not.toContain("other");
    for (const command of ["devnet --reset", "init --reset", "node --dir .softbid/node0"]) {
      await expectRefusal(`${command} --rpc-port 0`, /in use/);
    }
    expect(await box.json("status")).toMatchObject({ running: true, genesisHash });
  });

  test.each(["block 999999999", "auction 999999999", `tx ${"0".repeat(64)}`, "status --dir nowhere"])(
    "%s says what is missing",
    (command) => expectRefusal(command, /./),
  );

  test("the faucet funds a new key, which can then send", async () => {
    const { address } = await box.json("keys create alice");
    expect(await box.json("faucet alice --amount 5000000")).toMatchObject({ status: "confirmed", recipient: address });
    const { paid } = await box.json("send --from alice --to dev2 --amount 7 --bid 50%");
    expect((await box.json("account alice")).balance).toBe(`${5_000_000 - 7 - Number(paid)}`);
  });

  test("a key imported from the devnet's mnemonic, or as anvil prints it, is the funded account", async () => {
    const input = `${"test ".repeat(11)}junk\n`;
    const anvilsSecond = "0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d";
    const imported = [await box.json("keys import bob --index 1", { input })];
    imported.push(await box.json(`keys import carol ${anvilsSecond}`));
    const keys = await box.json("keys list");
    const dev1 = keys.find(({ name }) => name === "dev1");
    expect(imported).toMatchObject(Array(2).fill({ address: dev1.address }));
    expect(JSON.stringify(keys)).not.toContain(anvilsSecond.slice(2));
    await expectRefusal("keys create bob", /bob/);
    expect(await box.run("keys import dave", { input: "a".repeat(100_000) })).toMatchObject({ status: 1 });
  });
});

test("every command's help has an example, and wrong usage exits with 2", async () => {
  const box = sandbox();
  const names = [...(await box.run("--help")).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(names).toEqual(expect.arrayContaining(["devnet", "send", "verify", "price"]));
  for (const name of names) {
    const { stdout } = await box.run(`${name} --help`);
    expect(stdout).toMatch(new RegExp(`--json.*Examples?:\\n +softbid ${name}`, "s"));
  }
  for (const wrong of ["nonsense", "send --from dev0", "devnet --validators 0", "block x", "status --rpc http://["]) {
    expect(await box.run(wrong)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: [^\n]+\n$/) });
  }
});
