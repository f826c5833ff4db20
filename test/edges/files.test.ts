import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { beforeAll, expect, test } from "vitest";
import { startNode } from "../../packages/devnet/src/public.ts";
import { readNodeFolder, readSecrets } from "../../packages/node/src/folder/node-folder.ts";
import { contentsOf, scratchFolders } from "./folders.ts";

const folder = scratchFolders();
const network = folder();
const original = join(network, "node0");
const FILES = ["genesis.json", "node.json", "secrets.json"];

beforeAll(async () => writeNetwork(network, await planNetwork({ validators: 2, rpcPort: 0 })));

function folderWith(names, rewrite) {
  const dir = folder(original);
  for (const name of names) writeFileSync(join(dir, name), rewrite(readFileSync(join(dir, name), "utf8")));
  return dir;
}

const set = (fields) => (text) => JSON.stringify({ ...JSON.parse(text), ...fields });
const mistype = (name) => (text) => text.replace(RegExp(`("${name}": "..)(.)`), (_, a, b) => a + (b === "0" ? 1 : 0));

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["Windows line ends", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a node's files read the same with %s", (_, rewrite) => {
  const dir = folderWith(FILES, rewrite);
  expect([readNodeFolder(dir), readSecrets(dir)]).toEqual([readNodeFolder(original), readSecrets(original)]);
});

test.each([
  ["genesis.json", "is empty", () => "\n"],
  ["genesis.json", "is not valid JSON at line 1.", (text) => `// ours\n${text}`],
  ["genesis.json", "is not valid JSON at line 2.", (text) => text.replace(/: \d,/, ": NaN,")],
  ["genesis.json", "is not valid JSON at line 3.", (text) => text.replace(/(: \d),/, "$1")],
  ["genesis.json", "is not valid JSON at line 4.", (text) => text.replace('devnet"', "devnet")],
  ["genesis.json", "is not valid JSON at line 9.", (text) => text.split("\n").slice(0, 9).join("\n")],
  ["genesis.json", "rulesVersion: expected a number from 1 to 3.", set({ rulesVersion: "1" })],
  ["genesis.json", "this release follows rules up to version 3. Upgrade softbid.", set({ rulesVersion: 4 })],
  ["node.json", "has file format 2, and this release reads 1. Upgrade softbid.", set({ format: 2 })],
  ["node.json", 'lacks the field "format": 1.', set({ format: "1" })],
  ["node.json", "peers.0: expected a TCP multiaddr", set({ peers: ["127.0.0.1:9645"] })],
  ["node.json", 'Unrecognized key: "rpcport"', set({ rpcport: 1 })],
  ["secrets.json", "is not valid JSON at line 4.", (text) => text.replace('"secretKey": "', '"secretKey": x')],
  ["secrets.json", "has a damaged peerKey", mistype("peerKey")],
  ["secrets.json", "does not hold the keys of validator 0", mistype("secretKey")],
  ["secrets.json", "does not hold the keys of validator 0", mistype("beaconSecretKey")],
  ["secrets.json", "does not hold the keys of validator 0", set({ secretKey: "00".repeat(32) })],
  ["secrets.json", "does not hold the keys of validator 0", set({ beaconSecretKey: "ff".repeat(32) })],
])("a node says of %s: %s", async (name, fault, rewrite) => {
  const dir = folderWith([name], rewrite);
  const before = contentsOf(dir);
  const { message } = await startNode({ dir }).catch((error) => error);
  expect(message).toContain(join(dir, name));
  expect(message).toContain(fault);
  expect(message).not.toMatch(/\n|[\da-f]{10}/);
  expect(contentsOf(dir)).toEqual(before);
});
