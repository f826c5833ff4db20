// Runs the built devnet on each major version of Node in the arguments, as conda-forge builds it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { checkDevnet } from "./devnet.ts";

function installNode(major: string, prefix: string): string {
  const flags = ["--yes", "--quiet", `--prefix=${prefix}`, "--override-channels", "--channel=conda-forge"];
  execFileSync("micromamba", ["create", ...flags, `nodejs=${major}`], { stdio: "inherit" });
  return join(prefix, "bin", "node");
}

const dir = mkdtempSync(join(tmpdir(), "softbid-node-"));
try {
  // One at a time, since the installs share a package cache.
  for (const major of process.argv.slice(2)) {
    const binary = installNode(major, join(dir, major));
    const version = execFileSync(binary, ["--version"], { encoding: "utf8" }).trim();
    assert.ok(version.startsWith(`v${major}.`), `micromamba gave Node ${version}`);
    console.log(`Node ${version}`);
    await checkDevnet(binary, resolve("dist/cli.js"));
  }
} finally {
  rmSync(dir, { recursive: true });
}
