// Runs the built devnet on the major version of Node in the arguments, which the npm package `node` supplies.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { checkDevnet } from "./devnet.ts";

const major = process.argv[2];
const ask = ["node", "--print", "JSON.stringify([process.execPath, process.version])"];
const answer = execFileSync("npx", ["--yes", "--prefer-offline", `--package=node@${major}`, "--", ...ask]);
const [binary, version] = JSON.parse(answer.toString());
assert.ok(version.startsWith(`v${major}.`), `npx gave Node ${version}`);
console.log(`Node ${version}`);
await checkDevnet(binary, resolve("dist/cli.js"));
