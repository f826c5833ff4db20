import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { CAN_MAKE_HOSTS, makeHosts } from "./support/hosts.ts";
import { BRISK, Network } from "./support/network.ts";

function textIn(dir) {
  const paths = readdirSync(dir, { recursive: true }).map((name) => join(dir, name));
  return paths.flatMap((path) => (statSync(path).isFile() ? readFileSync(path, "utf8") : [])).join();
}

test("init takes the validators' addresses, and gives each folder only its own secrets", async () => {
  const box = sandbox();
  const { nodes } = await box.json("init --dir=net --hosts=10.0.0.1,10.0.0.1:7000,[fd00::3]:7000,four.test");
  expect(nodes.map(({ p2p }) => p2p.split("/p2p/")[0])).toEqual([
    "/ip4/10.0.0.1/tcp/9645",
    "/ip4/10.0.0.1/tcp/7000",
    "/ip6/fd00::3/tcp/7000",
    "/dns4/four.test/tcp/9645",
  ]);

  const everything = textIn(box.path("net"));
  for (const { dir, p2p } of nodes) {
    const read = (name) => JSON.parse(readFileSync(box.path(dir, name), "utf8"));
    expect(read("node.json").peers).toEqual(nodes.map((node) => node.p2p).filter((other) => other !== p2p));
    const { peerKey, secretKey, beaconSecretKey } = read("secrets.json");
    for (const secret of [peerKey, secretKey, beaconSecretKey]) expect(everything.split(secret)).toHaveLength(2);
    if (process.platform === "win32") continue;
    expect(statSync(box.path(dir)).mode & 0o777).toBe(0o700);
    expect(statSync(box.path(dir, "secrets.json")).mode & 0o777).toBe(0o600);
  }
});

test("init refuses an address that no peer could dial, and writes nothing", async () => {
  const box = sandbox();
  for (const host of ["10.0.0.256", "[::::]", "0.0.0.0"]) {
    const refusal = { status: 1, stderr: expect.stringContaining(host) };
    expect(await box.run(`init --dir=net --hosts=10.0.0.1,${host}`)).toMatchObject(refusal);
  }
  expect(existsSync(box.path("net"))).toBe(false);
});

test("validators on four hosts make one chain, and come through partitions", async ({ skip }) => {
  skip(!CAN_MAKE_HOSTS, "network namespaces need root and iproute2");
  const hosts = await makeHosts(4);
  onTestFinished(hosts.remove);
  const box = sandbox();
  await box.json(["init", "--dir=net", `--hosts=${hosts.addresses}`, paramsFlag(box, BRISK)]);
  const network = new Network(box, 4);
  const ask = (command, index) => box.json([command, "--dir", network.dir(index)], hosts.on(index));
  await Promise.all(network.all.map((index) => network.start([index], [], hosts.on(index))));
  await network.advance(network.all, 2);
  const peerHosts = async () => (await ask("peers", 0)).map(({ address }) => address.split("/")[2]).sort();
  await expect.poll(peerHosts, { timeout: 120_000 }).toEqual(hosts.addresses.slice(1));

  hosts.partition([3]);
  await network.advance([0, 1, 2], 5);
  expect(network.nodes[3].blocks.at(-1).height).toBeLessThan(network.height - 2);

  hosts.partition([2, 3]);
  const halted = async () => `${(await ask("status", 0)).halted}`;
  await expect.poll(halted, { timeout: 120_000 }).toMatch(/nothing has come from 2, 3/);

  hosts.partition([]);
  await network.advance(network.all, 2);
  expect(network.faults()).toEqual([]);
  expect(await ask("slashes", 3)).toEqual([]);
});
