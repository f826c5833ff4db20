/** `fixtures/released` is a lone validator's folder at height 4, as release 0.2 wrote it. It must never change. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { environmentForCometBft, findCometBft } from "../../packages/node/src/engines/cometbft/program.ts";
import { freePorts } from "../../packages/node/src/network/ports.ts";
import { sandbox } from "../support/sandbox.ts";
import { askEngine, editConfig, engineHeight, hasCometBft } from "./support.ts";

const NODE = "node --dir old --block-time 10 --listen /ip4/127.0.0.1/tcp/0";

async function unpacked() {
  const box = sandbox();
  cpSync(new URL("fixtures/released", import.meta.url), box.path("old"), { recursive: true });
  const ports = await freePorts(2);
  const config = box.path("old/cometbft/config/config.toml");
  writeFileSync(
    config,
    readFileSync(config, "utf8").replace(/(?<=127\.0\.0\.1:)\d+/g, () => ports.pop()),
  );
  const runTo = async (height) => {
    const node = await box.serve(NODE);
    await node.block(height);
    await node.stop();
  };
  const refusal = async () => {
    const { status, stderr } = await box.run(`${NODE} --rpc-port 0`);
    expect(status).toBe(1);
    return stderr.trimEnd().split("\n").at(-1);
  };
  return { box, runTo, refusal };
}

describe.skipIf(!hasCometBft)("a folder of release 0.2", () => {
  test("carries on, whatever the environment says, and a kill leaves nothing behind", async () => {
    const { box } = await unpacked();
    expect(await box.json("verify --dir old")).toMatchObject({ ok: true, height: 4 });
    const [other, short, long] = ["other", "t", "t".repeat(110)].map((name) => box.path(name));
    for (const folder of [other, short, long]) mkdirSync(folder);
    for (const env of [
      { TMPDIR: long, CMTHOME: other, CMT_DB_DIR: other },
      { TMPDIR: short, TMHOME: other },
    ]) {
      const node = await box.serve(NODE, { env });
      const { height } = await node.block(5);
      await expect.poll(() => engineHeight(box.path("old"))).toBeGreaterThanOrEqual(height);
      expect((await askEngine(box.path("old"), "abci_info")).response.app_version).toBe("2");
      await node.stop("SIGKILL");
    }
    expect([other, short, long].flatMap((folder) => readdirSync(folder))).toEqual([]);
    expect(await box.json("verify --dir old")).toMatchObject({ ok: true });
  });

  test("keeps its engine once it has run, and gets back its settings and keys byte for byte", async () => {
    const { box, runTo, refusal } = await unpacked();
    const files = ["config.toml", "genesis.json", "node_key.json", "priv_validator_key.json"];
    const read = () => files.map((file) => readFileSync(box.path("old/cometbft/config", file), "utf8"));
    const before = read();
    await runTo(5);
    rmSync(box.path("old/cometbft"), { recursive: true });
    expect(await refusal()).toMatch(
      /^error: .*priv_validator_state.json is missing or damaged, so CometBFT could sign/,
    );
    expect(read()).toEqual(before);

    writeFileSync(
      box.path("old/cometbft/config/priv_validator_key.json"),
      JSON.stringify({ address: "AB".repeat(20) }),
    );
    expect(await refusal()).toContain("is not the key of validator 0. Delete it");
  });

  test("stops with a remedy when CometBFT's blocks are damaged or gone, and the remedies work", async () => {
    const { box, runTo, refusal } = await unpacked();
    const data = box.path("old/cometbft/data");
    await runTo(5);
    cpSync(data, box.path("copy"), { recursive: true });
    rmSync(`${data}/state.db`, { recursive: true });
    expect(await refusal()).toMatch(/^error: CometBFT's stores are damaged\. Delete everything in/);

    execFileSync(findCometBft(), ["unsafe-reset-all", "--home", box.path("old/cometbft")], {
      env: environmentForCometBft(),
    });
    expect(await refusal()).toMatch(/^error: CometBFT has lost its blocks: .* end at block 0, and the chain has \d+\./);
    expect(Number(JSON.parse(readFileSync(`${data}/priv_validator_state.json`, "utf8")).height)).toBeLessThan(10);

    rmSync(data, { recursive: true });
    cpSync(box.path("copy"), data, { recursive: true });
    await runTo(6);
    editConfig(box.path("old"), { engine: "builtin" });
    await runTo(7);
    expect(await box.json("verify --dir old")).toMatchObject({ ok: true });
  });
});
