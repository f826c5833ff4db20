import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasCometBft } from "../cometbft/support.ts";
import { patternOf } from "../support/pages.ts";
import { sandbox } from "../support/sandbox.ts";
import { portsWithRoom } from "./support/ports.ts";

const GUIDE = readFileSync("docs/guides/operators.md", "utf8");
/** What is shown under a block is what its last command prints. */
const STEPS = [...GUIDE.matchAll(/```sh\n([^`]*)\n```\n(?:\n```text\n([^`]*)\n```)?/g)].flatMap(([, block, shown]) =>
  block.split("\n").map((line, at, lines) => ({
    command: line.replace(/^softbid /, ""),
    shown: (at === lines.length - 1 && shown) || "",
  })),
);
/** A reader would look again. */
const LOOKS = /^(status|validators|votes) /;

for (const engine of ["builtin", "cometbft"]) {
  test.skipIf(engine === "cometbft" && !hasCometBft)(`the operators' guide works on ${engine}`, async () => {
    const box = sandbox();
    const [nodes, names, ports] = [{}, {}, await portsWithRoom(5)];
    const look = (command) => expect.poll(async () => (await box.run(command)).stdout, { timeout: 90_000 });

    for (const step of STEPS) {
      const words = step.command.replace(/\$(\w+)/, (_, name) => names[name]).split(" ");
      const dir = words[words.indexOf("--dir") + 1];
      if (words.includes("--host")) words[words.length - 1] = `127.0.0.1:${ports.pop()}`;
      if (words[0] === "init") words.push("--engine", engine, "--block-time", "500");
      if (words[0] === "validators") await nodes.dune.stop();
      if (words[0] === "node") {
        nodes[dir] = box.start(words);
        await nodes[dir].says(/Peer address/);
        if (dir === "echo") await nodes.echo.says(new RegExp(`block ${(await box.json("status --dir acme")).height} `));
      } else if (LOOKS.test(step.command)) await look(words).toMatch(patternOf(step.shown));
      else {
        const { status, stdout, stderr } = await box.run(words);
        expect(status, `${step.command}: ${stderr}`).toBe(0);
        expect(stdout, step.command).toMatch(patternOf(step.shown));
        names.TREASURY ??= /^treasury is (\w+)/.exec(stdout)?.[1];
        names.ECHO_STAKE = /Stake address +(\w+)/.exec(stdout)?.[1];
      }
    }

    expect(readdirSync(box.path("net"))).toEqual(["genesis.json"]);
    expect(readdirSync(box.path("echo")).includes("cometbft")).toBe(engine === "cometbft");
    const validators = await box.json("validators --dir echo");
    expect(validators.map(({ standing }) => standing)).toEqual(["good", "good", "good", "left", "good"]);
    expect(validators.map(({ stake }) => Number(stake))).toEqual([5e9, 5e9, 5e9, 5e9, 2.5e9]);
    expect(validators[3].missedTurns).toBeGreaterThanOrEqual(2);
    const { id } = await box.json(`send --dir echo --from treasury --to ${names.TREASURY} --amount 1 --bid 90%`);
    const { genesisHash } = await box.json("status --dir acme");
    expect(await box.json(`prove ${id} --dir bolt --genesis-hash ${genesisHash}`)).toMatchObject({ ok: true });
    await Promise.all(Object.values(nodes).map((node) => node.stop()));
    expect((await box.json("status --dir echo")).validator).toBe(4);
  });
}
