/**
 * Writes the fixture of the newest rules version, as test/compatibility.test.ts describes it. Run
 * `npm run build && npx tsx test/make-fixture.ts` whenever that version changes, and never once it is released.
 */
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { RULES_VERSION } from "@softbid/chain";
import { accountOf, Client, Wallet } from "../packages/client/src/public.ts";
import { freePorts } from "../packages/node/src/network/ports.ts";
import { paramsFlag } from "./support/params.ts";
import { Sandbox } from "./support/processes.ts";

const TARGET = fileURLToPath(new URL(`fixtures/rules-${RULES_VERSION}`, import.meta.url));
const PARAMS = {
  mechanism: "plateau",
  blockSize: 10,
  entryFee: 3,
  blockTimeMs: 100,
  revealWindowMs: 5000,
  proposeTimeoutMs: 20_000,
};
const AMENDMENT = "mechanism=backlog ruleOptions.hold=2 blockSize=12 entryFee=5";
const CHEATS = "--misbehave 1:ignore-commitments --misbehave 2:drop-reveals --misbehave 3:double-sign";

/** Slashes, fines and a few forfeits. */
async function runCheats(box) {
  const flags = `--load 24 --max-slots 3 --withhold 0.02 --blocks 7 --seed 3 ${CHEATS} ${paramsFlag(box, PARAMS)}`;
  await (await box.serve(`devnet --dir net ${flags}`)).ended;
}

/** A fifth validator joins and leaves, so the founders end with a key that they made. Then the rule changes, and a vote stays open. */
async function makeChanges(box) {
  const devnet = await box.serve("devnet --dir net --no-mining");
  const client = new Client(devnet.nodes[0].rpc);
  const vote = (voters, words) =>
    Promise.all(voters.map((at) => box.json(`vote --dir net/node${at} --rpc ${devnet.nodes[at].rpc} ${words}`)));
  const pass = async (voters, words) => {
    const before = await client.call("status");
    await vote(voters, words);
    for (let now = before; now.motionsPassed === before.motionsPassed || now.keyGeneration; ) {
      await client.call("mine", {});
      // A member needs a moment for its part.
      await sleep(1000);
      now = await client.call("status");
    }
  };

  const [port] = await freePorts(1);
  const { stakeAddress } = await box.json(`validator new --dir joiner --host 127.0.0.1:${port}`);
  await client.call("setBalance", { address: stakeAddress, balance: "1000000000" });
  await box.serve(`node --dir joiner --genesis net/genesis.json --no-mining --peer ${devnet.nodes[0].p2p}`);
  await pass([0, 1, 2], "add joiner/card.json");
  await pass([0, 1, 2, 3], "remove 4");
  await pass([1, 2, 3], `set ${AMENDMENT}`);
  await vote([2], "set blockSize=20");
  await client.call("mine", {});
  return devnet;
}

/** Standing bids that win and that run out of patience. Sixteen still stand when alice's bid is packed. */
async function leaveBidsOpen(box, devnet) {
  const client = new Client(devnet.nodes[0].rpc);
  const keyOf = async (name) => {
    await box.json(`keys new ${name}`);
    return accountOf(JSON.parse(readFileSync(box.path("wallet/keys", `${name}.json`), "utf8")).secretKey);
  };
  const [alice, bob] = [await keyOf("alice"), await keyOf("bob")];
  await client.call("setBalance", { address: alice.address, balance: "1000000010" });
  await client.call("setBalance", { address: bob.address, balance: "1000000000" });

  const crowd = await Wallet.open(client, { dir: box.path("crowd") });
  const ids = [];
  const waves = [
    { count: 40, patiences: [1, 3], blocks: 3 },
    { count: 28, patiences: [8], blocks: 2 },
  ];
  for (const { count, patiences, blocks } of waves) {
    for (let bid = 1; bid <= count; bid++) {
      const transfer = { from: bob, to: bob.address, amount: 1n, bid: BigInt(1000 * bid), memo: `order ${bid}` };
      ids.push(await crowd.commit({ ...transfer, patience: patiences[bid % patiences.length] }));
      // The last of them are still standing when the devnet dies.
      crowd.finish(ids.at(-1)).catch(() => {});
    }
    await client.call("mine", { blocks });
  }
  const wallet = await Wallet.open(client, { dir: box.path("wallet") });
  const open = await wallet.commit({ from: alice, to: bob.address, amount: 77n, bid: 1234n, slots: 2, memo: "thanks" });
  const { height } = await client.call("mine", {});
  await devnet.stop("SIGKILL");
  return { height, open, won: ids[0], lost: ids[13], standing: ids[40] };
}

const box = new Sandbox();
try {
  await runCheats(box);
  const { height, open, lost, won, standing } = await leaveBidsOpen(box, await makeChanges(box));
  const commands = [
    ...["status", "verify", "supply", "slashes", "validators", "votes", "block 2", "auction 1", "auction 5"],
    ...[height - 4, height - 1, height].map((auction) => `auction ${auction}`),
    ...[won, lost, standing, open].map((id) => `tx ${id}`),
    ...["account alice", `prove ${open}`, "keys list"],
  ];
  const answers = {};
  for (const command of commands) answers[command] = await box.json(`${command} --dir net`);

  rmSync(TARGET, { recursive: true, force: true });
  const isLeftOver = /(node[1-9]|joiner)\/(chain|signed|envelopes)|\/(LOCK|LOG|LOG\.old|running\.json)$/;
  for (const part of ["net", "joiner", "wallet"]) {
    cpSync(box.path(part), `${TARGET}/${part}`, { recursive: true, filter: (path) => !isLeftOver.test(path) });
  }
  writeFileSync(`${TARGET}/answers.json`, `${JSON.stringify(answers, null, 2)}\n`);
  console.log(`Wrote ${TARGET}, at height ${height}.`);
} finally {
  await box.close();
}
// The wallets would go on looking for the dead devnet.
process.exit();
