import { readFileSync } from "node:fs";
import { Server } from "node:net";
import { join } from "node:path";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { startNode } from "../../packages/devnet/src/public.ts";
import { readConfig, writeConfig } from "../../packages/node/src/folder/node-folder.ts";
import { scratchFolders } from "./folders.ts";
import { callOf, http, openSocket, post } from "./wire.ts";

const folder = scratchFolders();
let url: string;
let boundTo: string[];
let stop: () => Promise<void>;

async function newNodeFolder(options) {
  const dir = folder();
  writeNetwork(dir, await planNetwork({ rpcPort: 0, ...options }));
  return join(dir, "node0");
}

beforeAll(async () => {
  const dir = await newNodeFolder({ validators: 1 });
  const listen = vi.spyOn(Server.prototype, "listen");
  const allowed = { rpcAllowHost: ["Node.example"], rpcAllowOrigin: ["https://app.example"] };
  ({ rpcUrl: url, stop } = await startNode({ dir, mining: false, ...allowed }));
  boundTo = listen.mock.contexts.filter(({ listening }) => listening).map((server) => server.address().address);
  listen.mockRestore();
});
afterAll(() => stop());

test("the RPC and libp2p listen on loopback by default", () => {
  expect(boundTo).toEqual(["127.0.0.1", "127.0.0.1"]);
});

test("an empty host is refused, and not taken for every interface", async () => {
  await expect(startNode({ dir: await newNodeFolder({ validators: 1 }), rpcHost: "" })).rejects.toThrow(/is empty/);
});

test.each([
  [{ host: "other.example" }, "--rpc-allow-host"],
  [{ host: "localhost.other.example:8645" }, "--rpc-allow-host"],
  [{ host: "127.0.0.1.other.example" }, "--rpc-allow-host"],
  [{ host: "other.example", origin: "http://other.example" }, "--rpc-allow-host"],
  [{ origin: "http://other.example" }, "--rpc-allow-origin"],
  [{ origin: "https://app.example.other.example" }, "--rpc-allow-origin"],
  [{ origin: "http://127.0.0.1:1" }, "--rpc-allow-origin"],
  [{ origin: "null" }, "--rpc-allow-origin"],
])("the headers %j are refused everywhere", async (headers, flag) => {
  const pages = ["/", "/health", "/metrics"].map((path) => http(url + path, { headers }));
  const others = [post(url, callOf("mine"), headers), http(url, { method: "OPTIONS", headers })];
  for (const reply of await Promise.all([...pages, ...others])) {
    expect(reply.status).toBe(403);
    expect(reply.json.error.message).toContain(flag);
    expect(reply.headers).not.toHaveProperty("access-control-allow-origin");
  }
  await expect(openSocket(url, headers)).rejects.toThrow("403");
  expect((await post(url, callOf("status"))).json.result.height).toBe(0);
});

test.each([
  {},
  { host: "localhost:8645", origin: "http://localhost:8645" },
  { host: "[::1]:8645" },
  { host: "node.EXAMPLE" },
  { origin: "https://app.example" },
])("the headers %j are let in", async (headers) => {
  const reply = await post(url, callOf("peers"), headers);
  expect(reply.json.result).toEqual([]);
  expect(reply.headers["access-control-allow-origin"]).toBe(headers.origin);
  expect((await (await openSocket(url, headers)).ask(callOf("peers"))).result).toEqual([]);
});

test("a permitted page may send the headers that its preflight asks for", async () => {
  const headers = { origin: "https://app.example", "access-control-request-headers": "content-type,traceparent" };
  expect((await http(url, { method: "OPTIONS", headers })).headers).toMatchObject({
    "access-control-allow-origin": "https://app.example",
    "access-control-allow-headers": "content-type,traceparent",
  });
});

test("a client that offers HTTP/2 is answered over HTTP/1.1", async () => {
  expect((await post(url, callOf("peers"), { connection: "upgrade", upgrade: "h2c" })).json.result).toEqual([]);
});

test.each(["/secrets.json", "/../secrets.json", "/%2e%2e/node.json", "/chain/CURRENT"])(
  "%s is not served",
  async (path) => {
    expect((await http(url, { path })).status).toBe(404);
  },
);

test("/health and /metrics follow the chain", async () => {
  const metrics = async () => {
    const { headers, body } = await http(`${url}/metrics`);
    expect(headers["content-type"]).toContain("text/plain; version=0.0.4");
    const samples = body.split("\n").filter((line) => line && !line.startsWith("#"));
    return Object.fromEntries(samples.map((line) => line.split(" ")));
  };
  expect(await metrics()).toMatchObject({ softbid_height: "0", softbid_blocks_total: "0" });
  await post(url, callOf("mine", { blocks: 3 }));
  await metrics();
  const latest = await metrics();
  expect(latest).toMatchObject({ softbid_height: "3", softbid_blocks_total: "3", softbid_peers: "0" });
  expect(await http(`${url}/health`)).toMatchObject({
    status: 200,
    json: { ok: true, height: 3, peers: 0, catchingUp: false, halted: null },
  });
  const page = readFileSync(new URL("../../docs/reference/rpc.md", import.meta.url), "utf8");
  for (const name of Object.keys(latest).map((series) => series.split("{")[0]))
    expect(page).toContain(`\`${name.replace("softbid_", "")}\``);
});

test("/health fails, with the reason, when the chain cannot go on", async () => {
  const params = { blockTimeMs: 0, revealWindowMs: 0, proposeTimeoutMs: 10, voteTimeoutMs: 10 };
  const dir = await newNodeFolder({ validators: 4, params });
  writeConfig(dir, { ...readConfig(dir), peers: [] });
  const node = await startNode({ dir });
  onTestFinished(() => node.stop());
  await expect
    .poll(() => http(`${node.rpcUrl}/health`), { timeout: 60_000 })
    .toMatchObject({ status: 503, json: { ok: false, halted: expect.stringContaining("needs 3 of 4 validators") } });
});
