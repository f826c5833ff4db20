import { expect, test } from "vitest";
import { brokenRules } from "../scripts/checks/import-rules.ts";
import { importsIn } from "../scripts/imports.ts";

const pathOf = (short) => short.replace(/^(\w+)\//, "packages/$1/src/");

/** Each file imports the next, and a last step without `.ts` is a third-party module. */
function faultsOf(route, typeOnly = false) {
  const steps = route.split(" ");
  const edgeTo = (step) => ({ specifier: step, typeOnly, target: step.endsWith(".ts") ? pathOf(step) : undefined });
  return brokenRules(new Map(steps.slice(0, -1).map((file, index) => [pathOf(file), [edgeTo(steps[index + 1])]])));
}

test("every form of import is found, and nothing else", () => {
  const code = `import "a";
import b, { type B } from "b";
import type {
  C,
} from "c";
export * as d from "d";
export type * from "e";
export const hint = () => \`pick from "f"\`;
const g = await import("g");`;
  const found = importsIn(code).map(({ specifier, typeOnly }) => (typeOnly ? `type ${specifier}` : specifier));
  expect(found).toEqual(["a", "b", "type c", "d", "type e", "g"]);
});

test.each([
  ["node/a.ts cli/b.ts", "node may not import cli"],
  ["mechanism/a.ts node/b.ts", "mechanism may not import node"],
  ["crypto/a.ts mechanism/b.ts", "crypto may not import mechanism"],
  ["explorer/a.ts node/client/b.ts", "only types"],
  ["mechanism/a.ts node:fs", "no I/O"],
  ["node/chain/a.ts node/files/b.ts node:fs", "no I/O"],
  ["node/consensus/a.ts node:timers/promises", "no I/O"],
  ["node/mempool/a.ts ws", "no I/O"],
  ["node/client/a.ts node/store/b.ts level", "neither libp2p nor LevelDB"],
  ["node/client/a.ts @libp2p/tcp", "neither libp2p nor LevelDB"],
])("%s is refused", (route, reason) => {
  expect(faultsOf(route)).toEqual([expect.stringContaining(reason)]);
});

test("imports that point the right way pass", () => {
  expect(faultsOf("cli/a.ts node/chain/b.ts mechanism/c.ts zod")).toEqual([]);
  expect(faultsOf("explorer/a.ts node/client/b.ts node/store/c.ts level", true)).toEqual([]);
});
