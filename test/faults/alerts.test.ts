/** The shipped alert rules and systemd unit, checked by the real tools against what real nodes serve. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test, vi } from "vitest";
import { patientFlag } from "../support/params.ts";
import { CLI } from "../support/processes.ts";
import { sandbox } from "../support/sandbox.ts";
import { Network } from "./support/network.ts";

const [RULES, UNIT] = ["alerts.yml", "softbid.service"].map((name) =>
  fileURLToPath(new URL(`../../deploy/${name}`, import.meta.url)),
);
const ALERTS = [...readFileSync(RULES, "utf8").matchAll(/- alert: (\w+)/g)].map(([, name]) => name);
const LONG_ENOUGH = { timeout: 120_000 };
const MINUTES = 120;
const has = (tool) => spawnSync(tool, ["--version"]).status === 0;

function expectToPass(tool, args, input?) {
  const { status, stdout, stderr } = spawnSync(tool, args, { input, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

async function scrape(rpc) {
  const text = await (await fetch(`${rpc}/metrics`)).text();
  const lines = text.split("\n").filter((line) => line && !line.startsWith("#"));
  const series = Object.fromEntries(lines.map((line) => line.split(" ")).map(([name, value]) => [name, Number(value)]));
  return { text, series: { up: 1, ...series } };
}

describe.skipIf(!has("promtool"))("the alert rules", () => {
  const fired = new Set();
  afterAll(() => expect([...fired].sort()).toEqual([...ALERTS].sort()));

  /** Just these fire after two hours of such scrapes, in which each counter gains its value again every minute. */
  function expectFiring(box, { series }, names, changes = {}) {
    expect(Object.keys(series)).toEqual(expect.arrayContaining(Object.keys(changes)));
    const input_series = Object.entries(series).map(([name, value]) => ({
      series: `${name.includes("{") ? name.replace("}", ",") : `${name}{`}job="softbid"}`,
      values: `${changes[name] ?? `${value}+${name.endsWith("_total") ? value : 0}`}x${MINUTES}`,
    }));
    const firing = {
      expr: 'group by (alertname) (ALERTS{alertstate="firing"})',
      eval_time: `${MINUTES}m`,
      exp_samples: names.map((name) => ({ labels: `{alertname="${name}"}`, value: 1 })),
    };
    const tests = [{ interval: "1m", input_series, promql_expr_test: [firing] }];
    writeFileSync(box.path("test.json"), JSON.stringify({ rule_files: [RULES], tests }));
    expectToPass("promtool", ["test", "rules", box.path("test.json")]);
    for (const name of names) fired.add(name);
  }

  /** The machine that runs the test may be short of room itself. */
  async function scrapeWithRoom(rpc) {
    const { text, series } = await scrape(rpc);
    expect(series.softbid_disk_free_bytes).toBeLessThan(series.softbid_disk_size_bytes);
    return { text, series: { ...series, softbid_disk_free_bytes: 1e11 } };
  }

  test("are quiet on a healthy node, and fire for each fault of its own", async () => {
    const box = sandbox();
    const network = await Network.init(box, 1);
    await network.start();
    await network.advance();
    const healthy = await scrapeWithRoom(network.nodes[0].client.url);
    expectToPass("promtool", ["check", "rules", RULES]);
    expectToPass("promtool", ["check", "metrics"], healthy.text);
    expect(healthy.series.softbid_store_bytes).toBeGreaterThan(0);
    expectFiring(box, healthy, []);
    expectFiring(box, healthy, ["SoftbidNodeDown"], { up: "0+0" });
    expectFiring(box, healthy, ["SoftbidNotVoting"], { softbid_not_voting: "1+0" });
    expectFiring(box, healthy, ["SoftbidNodeBehind"], { softbid_catching_up: "1+0" });
    expectFiring(box, healthy, ["SoftbidDiskAlmostFull"], { softbid_disk_free_bytes: "900000000+0" });
    // The default load takes 5 MB a minute, or 22 GB in three days.
    expectFiring(box, healthy, ["SoftbidDiskFillingUp"], { softbid_disk_free_bytes: "20000000000-5000000" });
    expectFiring(box, healthy, [], { softbid_disk_free_bytes: "30000000000-5000000" });
  });

  test("fire for a dead validator and for a halt, which is logged with its end", async () => {
    const box = sandbox();
    const network = await Network.init(box, 4);
    await network.start([0, 1, 2]);
    const [node] = network.nodes;
    const read = () => scrapeWithRoom(node.client.url);
    const absent = async () => {
      const seen = await read();
      const flags = network.all.map((index) => seen.series[`softbid_validator_absent{validator="${index}"}`]);
      return `${flags}` === "0,0,0,1" && !seen.series.softbid_halted && !seen.series.softbid_catching_up && seen;
    };
    const seen = await vi.waitUntil(absent, LONG_ENOUGH);
    expect(seen.series['softbid_validator_missed_turns{validator="3"}']).toBeGreaterThanOrEqual(2);
    expect(seen.series['softbid_validator_stake_units{validator="3"}']).toBe(100 * 50 * 1_000_000);
    expectFiring(box, seen, ["SoftbidValidatorAbsent"]);

    const before = node.stderr.length;
    const logged = (words) => node.until(() => new RegExp(`^.*${words}.*$`, "m").exec(node.stderr.slice(before)));
    await network.kill([2]);
    expect(JSON.parse((await logged("the chain has halted"))[0]).cause).toMatch(/nothing has come from 2, 3/);
    expectFiring(box, await read(), ["SoftbidValidatorAbsent", "SoftbidChainHalted"]);
    await network.start([2]);
    expect(JSON.parse((await logged("the chain has resumed"))[0]).seconds).toBeGreaterThanOrEqual(4);
  });

  test("fire for forfeits, fines, slashes and a full queue", async () => {
    const box = sandbox();
    const params = { revealWindowMs: 500, maxPack: 100, blockSize: 5, slashBps: 6000, minStake: "300000000" };
    const flags = "--validators 1 --no-mining --mechanism backlog --patience 30 --load 100 --withhold 0.2";
    const devnet = await box.serve(`devnet ${flags} ${patientFlag(box, params)}`);
    const [{ rpc }] = devnet.nodes;
    await box.json("mine 6");
    expectFiring(box, await scrapeWithRoom(rpc), ["SoftbidBidsForfeited", "SoftbidQueueFull"]);

    await box.json("fault misbehave 0:drop-reveals=0.5");
    await box.json("mine 1");
    const seen = await scrapeWithRoom(rpc);
    const punished = ["SoftbidMinersFined", "SoftbidValidatorSlashed", "SoftbidValidatorBarred"];
    expectFiring(box, seen, ["SoftbidBidsForfeited", "SoftbidQueueFull", ...punished]);
    await devnet.block(7);
    const total = (amountOf) => devnet.blocks.reduce((sum, block) => sum + Number(amountOf(block)), 0);
    expect(seen.series).toMatchObject({
      softbid_fines_units_total: total(({ fines }) => fines),
      softbid_forfeited_units_total: total(({ settled }) => settled?.forfeited ?? 0),
    });
  });
});

test.skipIf(!has("systemd-analyze"))("systemd finds no fault in the unit, and its command runs a node", async () => {
  const box = sandbox();
  const unit = readFileSync(UNIT, "utf8");
  // It checks that the program is installed.
  mkdirSync(box.path("bin"));
  writeFileSync(box.path("bin/softbid"), `#!/bin/sh\nexec node ${CLI} "$@"\n`, { mode: 0o755 });
  writeFileSync(box.path("softbid.service"), unit.replace("ExecStart=", `ExecStart=${box.path("bin")}/`));
  expect(expectToPass("systemd-analyze", ["verify", box.path("softbid.service")])).not.toMatch(/softbid/);

  await box.json("init --dir net --validators 1");
  const [, command] = /^ExecStart=softbid (.*) \$SOFTBID_FLAGS$/m.exec(unit);
  const node = await box.serve(command.replace("/var/lib/softbid/node", "net/node0"));
  expect(await node.stop("SIGTERM")).toMatchObject({ status: 0 });
});
