import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterEach, expect, test, vi } from "vitest";

/** The functions whose every bit the language fixes. */
const EXACT = ["abs", "ceil", "clz32", "floor", "fround", "imul", "max", "min", "round", "sign", "sqrt", "trunc"];
const INEXACT = Object.getOwnPropertyNames(Math).filter(
  (name) => typeof Math[name] === "function" && !EXACT.includes(name),
);

afterEach(() => vi.restoreAllMocks());

// Stored chains replay only while this holds. A change to it is a new version of the chain's rules.
test("prices, draws and terms keep their bits, and no dependency asks the engine for an inexact function", async () => {
  const spies = INEXACT.map((name) => vi.spyOn(Math, name));
  // Loaded under the spies, since a dependency may keep its own reference to a function.
  const { fingerprint } = await import("./testing/fingerprint.ts");
  const { ruleNamed } = await import("./rules/index.ts");
  for (const spy of spies) spy.mockClear();
  const bits = fingerprint([ruleNamed("bayesian", 1), ruleNamed("bayesian-paper", 1)]);
  const sizedBits = fingerprint([ruleNamed("bayesian", 2)]);
  expect(INEXACT.filter((_, i) => spies[i].mock.calls.length > 0)).toEqual([]);
  expect(bits).toBe("9a04fbd7d10a393894a9a6673d057fecd7422dc3bea3827cb8b7bb1084df5f06");
  expect(sizedBits).toBe("952a7ed66ea799e45774a73bf1f64c7899d73cfa90821b5e2776d21f4ccbb31f");
});

const SOURCES = readdirSync(new URL(".", import.meta.url), { recursive: true }).filter(
  (file) => /(?<!\.test)\.ts$/.test(file) && !file.startsWith("testing"),
);

test("no source file, however deep, uses arithmetic that differs between engines", () => {
  expect(SOURCES).toEqual(expect.arrayContaining(["amounts.ts", join("rules", "plateau", "level.ts")]));
  const inexact = new RegExp(`\\*\\*|Math\\b(?!\\.(${[...EXACT, "[A-Z][A-Z0-9_]*"].join("|")})\\b)`);
  for (const file of SOURCES) {
    const source = readFileSync(new URL(file, import.meta.url), "utf8");
    expect(transformSync(source, { loader: "ts", minifyWhitespace: true }).code, file).not.toMatch(inexact);
  }
});
