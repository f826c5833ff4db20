import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { freePorts, isPortFree } from "@softbid/node/setup";
import { describe, expect, onTestFinished, test } from "vitest";
import { askEngine, editConfig, hasCometBft } from "../cometbft/support.ts";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { runBackupKills } from "./support/backup-kills.ts";
import { startLoad } from "./support/load.ts";
import { BRISK, Network } from "./support/network.ts";
import { Wiretap } from "./support/wiretap.ts";

const LONG_ENOUGH = { timeout: 120_000 };
const SIGNS_AGAIN = /this restored validator signs again/;

async function networkOn(engine, validators) {
  const box = sandbox();
  await box.json(`init --dir net --validators ${validators} --engine ${engine} ${paramsFlag(box, BRISK)}`);
  return { box, network: new Network(box, validators) };
}

/** CometBFT takes those two. */
async function portWithTwoAfter() {
  const [port] = await freePorts(1);
  return (await isPortFree(port + 1)) && (await isPortFree(port + 2)) ? port : portWithTwoAfter();
}

describe.for(["builtin", "cometbft"])("on %s", (engine) => {
  const onEngine = test.skipIf(engine === "cometbft" && !hasCometBft);

  onEngine("a restored validator is silent beside its original, and signs once that is gone", async () => {
    const { box, network } = await networkOn(engine, 4);
    const tap = await Wiretap.on(network);
    onTestFinished(() => tap.stop());
    await network.start();
    await network.advance(network.all, 5);
    const { height, hash } = await box.json("backup --dir net/node3 copy");
    await network.advance(network.all, 5);
    expect(network.nodes[0].blocks.find((block) => block.height === height).hash).toBe(hash);

    // As on another machine, it has ports of its own.
    await box.json("restore copy --dir twin");
    if (engine === "cometbft") {
      const { cometbft } = JSON.parse(readFileSync(box.path("twin/node.json"), "utf8"));
      editConfig(box.path("twin"), { cometbft: { ...cometbft, listen: "tcp://127.0.0.1:0", rpc: "" } });
      rmSync(box.path("twin/cometbft/config/config.toml"));
    }
    const twin = await box.serve(["node", "--dir=twin", "--listen=/ip4/127.0.0.1/tcp/0", ...network.flags]);
    await twin.says(/another copy of this validator signed block/);
    expect((await box.json("status --dir twin")).notVoting).toMatch(/another copy/);
    await twin.stop();

    await network.kill([3]);
    rmSync(network.dir(3), { recursive: true });
    await box.json("restore copy --dir net/node3");
    await network.start([3]);
    const restored = network.nodes[3];
    expect((await restored.client.call("status")).notVoting).toMatch(/was restored/);
    await restored.says(SIGNS_AGAIN);
    // Now no block can be made without it.
    await network.kill([2]);
    await network.advance([0, 1, 3], 5);
    expect(tap.conflicts).toEqual([]);
    expect(await box.json("slashes --dir net/node0")).toEqual([]);
    expect(await box.json("verify --dir net/node3")).toMatchObject({ ok: true });
  });

  onEngine("a backup from before a key generation gets its share back while it is on hold", async () => {
    const box = sandbox();
    const dirs = ["a", "b", "c", "d"];
    const ports = await Promise.all(dirs.map(portWithTwoAfter));
    await Promise.all(dirs.map((dir, at) => box.json(`validator new --dir ${dir} --host 127.0.0.1:${ports[at]}`)));
    await box.json(
      `init --dir net ${dirs.map((dir) => `--card ${dir}/card.json`).join(" ")} --engine ${engine} ${paramsFlag(box, BRISK)}`,
    );
    const start = (dir) => box.serve(`node --dir ${dir} --genesis net/genesis.json`);
    const original = await start("d");
    expect(await box.json("backup --dir d copy")).toMatchObject({ height: 0, hasKeys: true, engine });
    const [first, second] = await Promise.all(dirs.slice(0, 3).map(start));
    await expect.poll(async () => (await box.json("status --dir d")).hasBeaconKey, LONG_ENOUGH).toBe(true);
    await original.stop("SIGKILL");
    rmSync(box.path("d"), { recursive: true });

    await box.json("restore copy --dir d");
    await (await start("d")).says(SIGNS_AGAIN);
    await second.stop("SIGKILL");
    await first.block(first.blocks.at(-1).height + 5);
    expect(await box.json("slashes --dir a")).toEqual([]);
  });

  onEngine("a lone validator, backed up under load, waits for its operator's word", async () => {
    const { box, network } = await networkOn(engine, 1);
    await network.start();
    const stopLoad = startLoad(network);
    await network.nodes[0].event(({ settled }) => settled?.winners > 0);
    const { height, isNeeded } = await box.json("backup --dir net/node0 copy");
    await stopLoad();
    await network.nodes[0].stop();
    expect(isNeeded).toBe(true);
    renameSync(network.dir(0), box.path("lost"));
    expect((await box.run("restore copy --dir net/node0")).stdout).toMatch(/--sign-now/);

    await network.start();
    const [node] = network.nodes;
    await node.says(/vote does not count/);
    expect((await node.client.call("status")).height).toBeLessThanOrEqual(height + 1);
    await box.json("restore --dir net/node0 --sign-now");
    await node.says(SIGNS_AGAIN);
    await node.block(height + 5);
    await expect.poll(async () => (await node.client.call("status")).notVoting, LONG_ENOUGH).toBeNull();
    if (engine === "cometbft")
      expect((await askEngine(network.dir(0), "status")).validator_info.voting_power).toBe("1");
  });

  onEngine("kills of the node, of backup and of restore leave a whole copy or a plainly unfinished one", async () => {
    const kills = [];
    const { faults } = await runBackupKills(sandbox(), 3, engine, (what) => kills.push(what));
    expect(faults, kills.join("\n")).toEqual([]);
  });
});

function unpacked(name) {
  const box = sandbox();
  cpSync(new URL(`../fixtures/${name}`, import.meta.url), box.dir, { recursive: true });
  return box;
}

test.for(["format-1", "rules-2"])("a stopped node of an earlier release comes back whole: %s", async (name) => {
  const box = unpacked(name);
  await box.json("backup --dir net/node0 copy");
  await box.json("restore copy --dir back");
  const { verify } = JSON.parse(readFileSync(box.path("answers.json"), "utf8"));
  expect(await box.json("verify --dir back")).toMatchObject(verify);
});

test("a backup is private, cannot be run, overwrites nothing, and is checked at both ends", async () => {
  const box = unpacked("rules-2");
  const said = async (command) => (await box.run(command)).stderr;
  await box.json("backup --dir net/node0 copy");
  for (const name of ["", "secrets.json"]) {
    expect(statSync(box.path("copy", name)).mode & 0o077, name).toBe(0);
  }
  expect(await said("node --dir copy")).toMatch(/copy is a backup.* softbid restore/);
  expect(await said("backup --dir net/node0 copy")).toMatch(/not empty/);
  expect(await said("backup --dir net/node0 net/node0/copy")).toMatch(/inside the node's folder/);
  expect(await said("restore copy --dir net/node1")).toMatch(/not empty/);
  expect(await said("restore net/node0 --dir back")).toMatch(/is not a backup/);
  expect(await said("restore --dir net/node0 --sign-now")).toMatch(/not a restored validator/);

  appendFileSync(box.path("copy/chain/CURRENT"), "x");
  expect(await said("restore copy --dir back")).toMatch(/CURRENT is missing or damaged/);
  expect(readdirSync(box.path("back"))).toEqual([]);
  rmSync(box.path("net/node0/chain/CURRENT"));
  expect(await said("backup --dir net/node0 second")).toMatch(
    /no backup was made: the store net\/node0\/chain is damaged/,
  );
  expect(existsSync(box.path("second/secrets.json"))).toBe(false);
});
