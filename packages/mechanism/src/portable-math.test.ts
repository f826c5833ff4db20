import { readdirSync, readFileSync } from "node:fs";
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
  const { bayesian, VERSION_1_BAYESIAN_RULES } = await import("./bayesian/rules.ts");
  for (const spy of spies) spy.mockClear();
  const bits = fingerprint(VERSION_1_BAYESIAN_RULES.slice(0, 2));
  const sizedBits = fingerprint([bayesian]);
  expect(INEXACT.filter((_, i) => spies[i].mock.calls.length > 0)).toEqual([]);
  expect(bits).toBe("9a04fbd7d10a393894a9a6673d057fecd7422dc3bea3827cb8b7bb1084df5f06");
  expect(sizedBits).toBe("952a7ed66ea799e45774a73bf1f64c7899d73cfa90821b5e2776d21f4ccbb31f");
});

test.each([".", "pricing", "pricing/sized", "bayesian", "rivals"])(
  "%s/ uses no arithmetic that differs between engines",
  (folder) => {
    const directory = new URL(`./${folder}/`, import.meta.url);
    const files = readdirSync(directory).filter((file) => /(?<!\.test)\.ts$/.test(file));
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const source = readFileSync(new URL(file, directory), "utf8");
      const { code } = transformSync(source, { loader: "ts", minifyWhitespace: true });
      expect(code, file).not.toMatch(new RegExp(`\\*\\*|Math\\.(${INEXACT.join("|")})\\b`));
    }
  },
);
