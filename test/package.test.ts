import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { accountOf as accountOfInNode, Client } from "../dist/lib/client.js";
import { startDevnet } from "../dist/lib/node.js";
import { priceBids } from "../packages/mechanism/src/public.ts";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });
const words = (text) => text.trim().split(/\s+/).sort();

/** A name here is promised for ever. */
const EXPORTS = {
  mechanism: {
    values: "priceBids",
    types: "Auction CustomRule FeeRule Market Outcome PricedBids PricingParameters Quote Randomness Terms",
  },
  client: {
    values: "Client RefusedError RpcError UnreachableError Wallet accountOf addressOfSigner proveBalance provePacked",
    types: `Account AccountView Amount AuctionView BidStatus BidView BlockSummary BlockView ClientOptions Deviation EstimateView JourneyView MempoolView
      Methods PackProof Packed ParamsView PeerView Phase QueueView Settlement Signer SlashView StatusView SupplyView TransactionView Transfer
      ValidatorView WatchOptions AccountNews ActivityView BalanceProof ProvenBalance TransactionNews Joining KeyGenerationView
      LapseView MotionView EraView`,
  },
  lab: {
    values: "audit compare readBids ruleNamed rules simulate sweep tune",
    types:
      "CompareOptions Comparison CustomRule DemandFunction RuleResult Simulation Sweep SweepOptions TuneOptions User UserRow",
  },
  node: { values: "startDevnet startNode", types: "Devnet DevnetOptions NodeOptions RunningNode" },
};

function typesExportedBy(declarations) {
  const text = readFileSync(declarations, "utf8");
  const listed = [...text.matchAll(/^export (type )?\{(.*?)\}/gms)].flatMap(([, allTypes, list]) =>
    [...list.matchAll(allTypes ? /(\w+)/g : /type (\w+)/g)].map(([, name]) => name),
  );
  const declared = [...text.matchAll(/^export (?:type|interface) (\w+)/gm)].map(([, name]) => name);
  const starred = [...text.matchAll(/^export (?:type )?\* from "(.*)\.js"/gm)].flatMap(([, path]) =>
    typesExportedBy(join(declarations, "..", `${path}.d.ts`)),
  );
  return [...listed, ...declared, ...starred].sort();
}

async function bundleOf(entry, options) {
  const stdin = { contents: `export * from "${entry}"`, resolveDir: "." };
  return build({ stdin, bundle: true, write: false, metafile: true, logLevel: "silent", ...options });
}

describe("with its declarations built", () => {
  beforeAll(() => void node("--import", "tsx", "scripts/build-types.ts"));

  test.each(Object.entries(EXPORTS))("softbid/%s exports only what it promises", (entry, { values, types }) => {
    const script = `console.log(...Object.keys(await import("softbid/${entry}")))`;
    expect(words(node("--input-type=module", "--eval", script))).toEqual(words(values));
    expect(typesExportedBy(manifest.exports[`./${entry}`].types)).toEqual(words(types));
  });

  test("a rule with only a name and a quote type-checks, as does a program that calls a whole one", () => {
    const file = "dist/types/user-program.ts";
    onTestFinished(() => rmSync(file));
    const program = `import { compare } from "softbid/lab";
      import type { CustomRule, FeeRule } from "softbid/mechanism";
      const mine: CustomRule = { name: "free", quote: ({ bids }) => ({ allocation: [...bids], price: bids, minerRevenue: 0 }) };
      export const first = (rule: FeeRule) => rule.initialTerms({ k: 1, maxBid: 1, tick: 1 }, {});
      export const run = async (rule: FeeRule): Promise<number> => (await compare({ mechanisms: [mine, rule] })).mechanisms[0].meanWait;`;
    writeFileSync(file, program);
    const flags = words("--ignoreConfig --noEmit --strict");
    expect(node("node_modules/typescript/bin/tsc", ...flags, "--module", "nodenext", file)).toBe("");
  });

  test("the declarations import only each other and the package's dependencies", () => {
    const files = readdirSync("dist/types", { recursive: true }).filter((file) => file.endsWith(".d.ts"));
    const text = files.map((file) => readFileSync(join("dist/types", file), "utf8")).join("\n");
    const packages = new Set(
      [...text.matchAll(/(?:from |import\()"((?:@[^/"]+\/)?[^./"][^/"]*)/g)].map(([, name]) => name),
    );
    expect(text).not.toContain("@softbid/");
    expect(Object.keys(manifest.dependencies)).toEqual(expect.arrayContaining([...packages]));
  });
});

test("softbid/mechanism bundles for a browser, and gives the same bits without Node's globals", async () => {
  const { outputFiles } = await bundleOf("softbid/mechanism", { platform: "browser", globalName: "mechanism" });
  const bundled = runInNewContext(`${outputFiles[0].text}; mechanism`);
  const bids = Float64Array.from({ length: 200 }, (_, index) => (index * 0.618) % 1);
  const terms = { k: 50, m: 4, h: 0.1, c: 1 / 3 };
  expect(JSON.stringify(bundled.priceBids(bids, terms))).toBe(JSON.stringify(priceBids(bids, terms)));
});

test("softbid/client bundles for a browser with no shim, in under 250 KiB", async () => {
  const options = { platform: "browser", minify: true, globalName: "softbid" };
  const [{ text, contents }] = (await bundleOf("softbid/client", options)).outputFiles;
  expect(contents.length).toBeLessThan(250 * 1024);
  const { accountOf } = runInNewContext(`${text}; softbid`, { TextEncoder, TextDecoder });
  expect(accountOf("11".repeat(32)).address).toBe(accountOfInNode("11".repeat(32)).address);
});

test("softbid/client cannot load libp2p or LevelDB, as softbid/node does", async () => {
  const heavyImportsOf = async (entry) => {
    const external = Object.keys(manifest.dependencies);
    const { metafile } = await bundleOf(entry, { platform: "node", format: "esm", external });
    const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.filter((each) => each.external));
    // The build names each file that it has bundled in a comment.
    const code = Object.keys(metafile.inputs)
      .filter(existsSync)
      .map((file) => readFileSync(file, "utf8"))
      .join("\n");
    const bundled = [...code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(([, name]) => name);
    return [...imported.map(({ path }) => path), ...bundled].filter((name) => /libp2p|level/.test(name));
  };
  expect(await heavyImportsOf("softbid/client")).toEqual([]);
  expect(await heavyImportsOf("softbid/node")).toEqual(expect.arrayContaining(["libp2p", "level"]));
});

test("softbid status starts with two small packages and little code of its own", () => {
  const status = readdirSync("dist/chunks").filter((file) => /^status-\w{8}\.js$/.test(file));
  expect(status).toHaveLength(1);
  const loaded = new Set(["dist/cli.js", join("dist/chunks", status[0])]);
  const packages = new Set();
  let bytes = 0;
  for (const file of loaded) {
    const code = readFileSync(file, "utf8");
    bytes += code.length;
    for (const [, specifier] of code.matchAll(/^import [^"]*"(.*)";$/gm)) {
      if (specifier.startsWith(".")) loaded.add(join(file, "..", specifier));
      else if (!specifier.startsWith("node:")) packages.add(specifier);
    }
  }
  expect([...packages].sort()).toEqual(["commander", "picocolors"]);
  expect(bytes).toBeLessThan(50_000);
});

test("softbid/node serves the explorer, and shares its classes with softbid/client", async () => {
  const devnet = await startDevnet({ mining: false });
  onTestFinished(() => devnet.stop());
  expect(devnet.client).toBeInstanceOf(Client);
  const page = await fetch(`${devnet.rpcUrl}/app.js`);
  expect(await page.text()).toBe(readFileSync("dist/explorer/app.js", "utf8"));
});

test("every third-party package that the workspace bundles has its licence in the notices", () => {
  const notices = readFileSync("dist/THIRD-PARTY-NOTICES.txt", "utf8");
  const bundled = readdirSync("packages")
    .map((folder) => JSON.parse(readFileSync(join("packages", folder, "package.json"), "utf8")))
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@softbid/") && !(name in manifest.dependencies));
  expect(bundled.length).toBeGreaterThan(0);
  for (const [name, version] of bundled) expect(notices).toContain(`\n${name}@${version}\n`);
  expect(notices).toContain("Apache License");
});

test("the lockfile names no registry", () => {
  expect(readFileSync("pnpm-lock.yaml", "utf8")).not.toMatch(/tarball:|registry/);
});

test("no child process of the package opens a console on Windows", () => {
  const sources = readdirSync("dist", { recursive: true }).filter((file) => file.endsWith(".js"));
  const starters = sources
    .map((file) => readFileSync(join("dist", file), "utf8"))
    .filter((text) => text.includes('"node:child_process"'));
  expect(starters.length).toBeGreaterThan(0);
  for (const text of starters) expect(text).toContain("windowsHide");
});
