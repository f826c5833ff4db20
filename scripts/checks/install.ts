// Installs the package outside the checkout, from a `tarball` or from `git`, and uses it as a stranger would.
// A number after the source runs the example test that many times, each in a new process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkDevnet } from "./devnet.ts";
import { projectFiles } from "./project-files.ts";

const { name, version, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const [source, exampleRuns = "1"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "softbid-install-"));
const [clone, app] = [join(folder, "clone"), join(folder, "app")];
const [installed, softbid] = [join(app, "node_modules/softbid"), join(app, "node_modules/.bin/softbid")];

/** Each misuse must be an error, which it would not be if a type had decayed to `any`. */
const TYPED_USE = `
import { Client } from "softbid/client";
import { priceBids } from "softbid/mechanism";
import { startDevnet } from "softbid/node";

// @ts-expect-error
priceBids([0.5], { k: 1, m: 4, h: 0, c: 1 });
// @ts-expect-error
export const cap: number = (await new Client().call("status")).params.maxBid;
// @ts-expect-error
export const key: number = (await new Client().call("genesis")).beaconKey;
// @ts-expect-error
await startDevnet({ params: { blame: "nobody" } });
`;

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: ["ignore", "inherit", "inherit"] });
}

function npmInstall(...args: string[]): void {
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error", ...args);
}

/** Each starts from bare sources, so `prepare` must do all of the set-up. */
const SOURCES: Record<string, () => string> = {
  tarball() {
    run(clone, "npm", "pack", "--loglevel=warn", "--pack-destination", folder);
    return join(folder, `${name}-${version}.tgz`);
  },
  git() {
    run(clone, "git", "init", "--quiet");
    run(clone, "git", "add", ".");
    run(clone, "git", "-c", "user.name=CI", "-c", "user.email=ci@example.invalid", "commit", "--quiet", "-m", "Copy");
    return `git+${pathToFileURL(clone)}`;
  },
};

function checkTypes(module: string, moduleResolution: string): void {
  const compilerOptions = { module, moduleResolution, target: "es2023", lib: ["es2023"], types: ["node"] };
  const strict = { strict: true, checkJs: true, skipLibCheck: false, noEmit: true };
  const config = { compilerOptions: { ...compilerOptions, ...strict }, files: ["typed-use.ts", "bidding-bot.mjs"] };
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify(config));
  run(app, "npx", "--no", "--", "tsc", "--project", ".");
}

function checkNothingLeaks(): void {
  const registry = new URL(execFileSync("npm", ["config", "get", "registry"]).toString().trim()).host;
  // npm builds a package from git in a folder named git-clone….
  const traces = [folder, "git-clone", registry];
  for (const file of readdirSync(installed, { recursive: true, encoding: "utf8" })) {
    const path = join(installed, file);
    if (file.startsWith("node_modules") || !statSync(path).isFile()) continue;
    const content = readFileSync(path);
    assert.ok(!traces.some((trace) => content.includes(trace)), `${file} names the build's folder or registry`);
  }
}

try {
  const prepareSource = SOURCES[source];
  if (!prepareSource) throw new Error("name the source to install from: tarball or git");
  if (!/^[1-9]\d*$/.test(exampleRuns)) throw new Error("give the runs of the example test as a whole number");
  for (const file of projectFiles()) cpSync(file, join(clone, file));
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  const tools = ["typescript", "@types/node", "vitest"].map((tool) => `${tool}@${devDependencies[tool]}`);
  npmInstall(prepareSource(), ...tools);
  rmSync(clone, { recursive: true });
  checkNothingLeaks();

  cpSync(join(installed, "examples"), app, { recursive: true });
  writeFileSync(join(app, "typed-use.ts"), TYPED_USE);
  checkTypes("nodenext", "nodenext");
  checkTypes("preserve", "bundler");
  run(app, process.execPath, "--input-type=module", "--eval", 'import { priceBids } from "softbid/mechanism"');
  for (let round = 1; round <= Number(exampleRuns); round++) {
    console.log(`The example test, run ${round} of ${exampleRuns}:`);
    run(app, "npx", "--no", "--", "vitest", "run", "devnet.test.ts");
  }
  assert.doesNotMatch(await checkDevnet(softbid), /slower/);

  if (source === "tarball") {
    console.log("The example shop, built from the installed package:");
    process.env.SOFTBID_SHOP = join(app, "shop");
    run(".", "npx", "--no", "--", "vitest", "run", "test/explorer/shop.test.ts");

    console.log("Without the optional native modules:");
    npmInstall("--omit=optional");
    assert.match(await checkDevnet(softbid), /slower/);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
