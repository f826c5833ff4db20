import { expect, test } from "vitest";
import { brokenRules, oversizedPackages } from "../scripts/checks/import-rules.ts";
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
  ["client/a.ts node/b.ts", "client may not import node"],
  ["chain/a.ts client/b.ts", "chain may not import client"],
  ["mechanism/a.ts lab/b.ts", "mechanism may not import lab"],
  ["stranger/a.ts crypto/b.ts", "stranger may not import crypto"],
  ["explorer/a.ts chain/b.ts", "explorer may not import chain"],
  ["explorer/a.ts node/b.ts", "explorer may not import node"],
  ["mechanism/a.ts highs", "no solver"],
  ["lab/a.ts lab/b.ts lab/c.ts lab/a.ts", "in a circle"],
  ["node/a.ts lab/b.ts", "node may not import lab"],
  ["node/a.ts devnet/b.ts", "node may not import devnet"],
  ["node/rpc/a.ts node/store/b.ts node/rpc/c.ts", "node/src/rpc → packages/node/src/store → packages/node/src/rpc:"],
  ["lab/a/x/a.ts lab/a/y/b.ts lab/a/x/c.ts", "in a circle"],
  ["lab/audit/a.ts lab/b.ts lab/audit/c.ts", "in a circle"],
  ["mechanism/a.ts node:fs", "no I/O"],
  ["chain/a.ts node:fs", "no I/O"],
  ["node/application/a.ts client/files/b.ts node:fs", "no I/O"],
  ["node/engines/builtin/a.ts node:timers/promises", "no I/O"],
  ["node/mempool/a.ts ws", "no I/O"],
  ["client/a.ts level", "neither libp2p nor LevelDB"],
  ["client/a.ts @libp2p/tcp", "neither libp2p nor LevelDB"],
])("%s is refused", (route, reason) => {
  expect(faultsOf(route)).toEqual([expect.stringContaining(reason)]);
});

test("imports that point the right way pass", () => {
  expect(faultsOf("cli/a.ts node/b.ts client/b.ts chain/b.ts mechanism/c.ts zod")).toEqual([]);
  expect(faultsOf("explorer/a.ts client/b.ts chain/c.ts level", true)).toEqual([]);
});

test("a circle of types is refused too", () => {
  expect(faultsOf("chain/a.ts chain/b.ts chain/a.ts", true)).toEqual([expect.stringContaining("in a circle")]);
});

test("a package may hold a third of the source, and no more", () => {
  const faultsWith = (lines) =>
    oversizedPackages(
      new Map(
        [
          ["node/a.ts", lines],
          ["cli/a.ts", 10],
          ["lab/a.ts", 10],
        ].map(([file, count]) => [pathOf(file), count]),
      ),
    );
  expect(faultsWith(10)).toEqual([]);
  expect(faultsWith(11)).toEqual(["node holds 11 of 31 lines, which is over a third"]);
});
