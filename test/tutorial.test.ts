import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { patternOf } from "./support/pages.ts";
import { sandbox } from "./support/sandbox.ts";

const STEPS = [
  ...readFileSync("docs/tutorial.md", "utf8").matchAll(/```sh\nsoftbid (.*)\n```\n(?:\n```text\n([^`]*)```)?/g),
];

test("each command of the tutorial prints what the page shows", async () => {
  const box = sandbox();
  const running = [];
  let address = "";
  expect(STEPS.map(([, command]) => command.split(" ")[0]).join(" ")).toBe(
    "devnet send send auction node fault send slashes compare",
  );
  for (const [, command, shown = ""] of STEPS) {
    if (command.startsWith("devnet")) {
      running.push(box.start(`${command} --rpc-port 0`));
      [address] = await running[0].says(/\/ip4\/\S+/);
    } else if (command.startsWith("node")) {
      running.push(box.start(command.replace("ADDRESS", address)));
      await running[1].says(patternOf(shown));
    } else {
      // A reader takes longer to type it than the follower does to hear of the block.
      if (command.includes("follower")) await running[1].says(/block 8 /);
      if (command.startsWith("compare"))
        for (const each of running) expect(await each.stop()).toMatchObject({ status: 0 });
      const { status, stdout } = await box.run(command);
      expect(stdout, command).toMatch(patternOf(shown));
      expect(status, command).toBe(0);
    }
  }
});
