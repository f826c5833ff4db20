/** Founding a chain and voting, with the mistakes that operators make. */
import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { signCard } from "@softbid/chain";
import { formatAddress, signatures } from "@softbid/crypto";
import { freePorts } from "@softbid/node/setup";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Sandbox } from "../support/processes.ts";

const ALICE = formatAddress("11".repeat(20));
const box = new Sandbox();
const read = (path) => JSON.parse(readFileSync(box.path(path), "utf8"));
const write = (path, json) => writeFileSync(box.path(path), JSON.stringify(json));
let ports: number[];

async function expectRefused(command, message) {
  const { status, stdout, stderr } = await box.run(command);
  expect(stderr, command).toMatch(/^(Signing: [^\n]+\n)?error: [^\n]+\n$/);
  expect(stderr, command).toMatch(message);
  expect([status > 0, stdout], command).toEqual([true, ""]);
}

beforeAll(async () => {
  ports = await freePorts(3);
  for (const [at, dir] of ["a", "b", "c"].entries()) {
    await box.json(`validator new --dir ${dir} --host 127.0.0.1:${ports[at]}`);
  }
  const { signature, stakeAddress, ...fields } = read("c/card.json");
  const resigned = (changes) => signCard(signatures, { ...fields, ...changes }, read("c/secrets.json").secretKey);
  write("edited.json", { ...read("c/card.json"), cometPort: 1 });
  write("diverted.json", { ...read("c/card.json"), stakeAddress: ALICE });
  write("unreadable.json", resigned({ encryptionKey: "00".repeat(32) }));
  write("nowhere.json", resigned({ peerAddress: fields.peerAddress.replace(/tcp\/\d+/, "tcp/99999") }));
  write("same-port.json", resigned({ peerAddress: fields.peerAddress.replace(/tcp\/\d+/, `tcp/${ports[0]}`) }));
  writeFileSync(box.path("cut.json"), readFileSync(box.path("c/card.json"), "utf8").slice(0, 200));
});
afterAll(() => box.close());

const BAD_CARDS = {
  "edited.json": /edited.json is not a usable card: its signature does not match/,
  "diverted.json": /its stakeAddress is not that of its key/,
  "unreadable.json": /nothing can be encrypted to its encryptionKey/,
  "nowhere.json": /nobody can dial/,
  "cut.json": /not valid JSON/,
  "c/secrets.json": /it holds secrets/,
  "c/node.json": /it has no publicKey/,
};

test("a validator's secrets are its owner's alone, and are never written over", async () => {
  const secrets = read("a/secrets.json");
  expect(statSync(box.path("a/secrets.json")).mode & 0o777).toBe(0o600);
  expect(JSON.stringify(read("a/card.json"))).not.toContain(secrets.secretKey);
  await expectRefused("validator new --dir a --host 127.0.0.1", /secrets.json exists/);
  expect(read("a/secrets.json")).toEqual(secrets);
  await expectRefused("validator new --dir d --host 0.0.0.0", /no peer can dial/);
  expect(existsSync(box.path("d"))).toBe(false);
  await expectRefused("node --dir a", /genesis.json is missing.*--genesis/);
});

test("a validator whose key is not that of its card refuses to run as a mere follower", async () => {
  await box.json("init --dir pair --card a/card.json b/card.json");
  cpSync(box.path("a"), box.path("damaged"), { recursive: true });
  for (const secretKey of [read("b/secrets.json").secretKey, "00".repeat(32)]) {
    write("damaged/secrets.json", { ...read("a/secrets.json"), secretKey });
    await expectRefused("node --dir damaged --genesis pair/genesis.json", /does not hold the key on .*card.json/);
  }
});

test("a genesis from cards funds only whom it names, and has an entry fee under a Bayesian rule", async () => {
  const init = (dir, flags = "") => box.json(`init --dir ${dir} --card a/card.json --card b/card.json${flags}`);
  const { genesis } = await init("one", ` --fund ${ALICE}=1,000`);
  expect((await init("two", ` --fund ${ALICE}=1000`)).genesis).toBe(genesis);
  // The manual's figure: 1.2% of the bid cap.
  expect(read("one/genesis.json")).toMatchObject({ params: { entryFee: "12000", grants: false } });
  expect(read("one/genesis.json").accounts).toEqual([{ address: ALICE, balance: "1000" }]);
  expect(read("one/genesis.json")).not.toHaveProperty("beaconKey");

  await expectRefused("init --dir one --card a/card.json", /exists.*--reset/);
  for (const flags of [" --entry-fee 0", " --mechanism first-price"]) {
    await init("one", ` --reset${flags}`);
    expect(read("one/genesis.json")).toMatchObject({ params: { entryFee: "0" }, accounts: [] });
  }
});

test("init writes nothing for a bad card, funding or parameter", async () => {
  write("bad-params.json", { deposit: "1" });
  const faults = {
    ...BAD_CARDS,
    "a/card.json": /list each validator once/,
    "same-port.json": /two validators would listen at/,
    [`--fund ${ALICE}=1 ${ALICE}=2`]: /list each account once/,
    "--fund sb1nobody=1": /--fund/,
    "--params bad-params.json": /deposit must cover/,
    "--validators 3": /cannot be used with/,
  };
  for (const [more, message] of Object.entries(faults)) {
    await expectRefused(`init --dir none --card a/card.json ${more}`, message);
  }
  await expectRefused(`init --dir none --fund ${ALICE}=1`, /Add --card/);
  expect(existsSync(box.path("none"))).toBe(false);
});

test("a bad vote gets a clear error, and changes nothing", async () => {
  await box.json("init --dir net --card a/card.json --block-time 100");
  const [node] = await Promise.all(["a", "b"].map((dir) => box.serve(`node --dir ${dir} --genesis net/genesis.json`)));
  await node.block(5);
  const before = await box.json("status --dir a");
  expect(before).toMatchObject({ hasBeaconKey: true, keyGeneration: null });

  const faults = {
    "add edited.json": BAD_CARDS["edited.json"],
    "replace 0 unreadable.json": BAD_CARDS["unreadable.json"],
    "add a/card.json": /no key is used twice/,
    "add c/card.json": new RegExp(`Send 2500000000 to ${read("c/card.json").stakeAddress}`),
    "remove 1": /not in the set/,
    "remove 0": /0 validators/,
    "replace c/card.json 0": /pairs of an index and a card/,
    "set blockSize=0": /blockSize/,
    "set maxBid=5": /cannot set maxBid/,
    "set mechanism=auction": /unknown mechanism/,
    "set ruleOptions.hold=3": /hold/,
    "set blockSize=50": /has these parameters already/,
  };
  for (const [change, message] of Object.entries(faults)) await expectRefused(`vote --dir a ${change}`, message);
  await expectRefused("vote --dir b set blockSize=3", /not a validator's/);
  await expectRefused("vote --dir net set blockSize=3", /holds no validator's key/);
  expect(await box.json("votes --dir a")).toEqual([]);
  expect(await box.json("status --dir a")).toMatchObject({ motionsPassed: 0, params: before.params });

  expect(await box.json("vote --dir a set blockSize=3")).toMatchObject({ state: "passed" });
  expect(await box.json("vote --dir a set blockSize=3")).toMatchObject({ state: "passed", expiry: null });
  expect((await box.json("status --dir a")).motionsPassed).toBe(1);

  await node.stop();
  rmSync(box.path("a/genesis.json"));
  await expectRefused("node --dir a --genesis two/genesis.json", /another genesis/);
  expect(existsSync(box.path("a/genesis.json"))).toBe(false);
});
