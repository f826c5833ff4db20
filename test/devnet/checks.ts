import { createServer } from "node:net";
import { expect } from "vitest";

/** Runs one inspecting command on the folder of each node. */
export function askEach(box, nodes, command) {
  return Promise.all(nodes.map(({ dir }) => box.json(`${command} --dir ${dir}`)));
}

export async function expectOneVerifiedChain(box, nodes, height) {
  const replays = await askEach(box, nodes, "verify");
  for (const replay of replays) expect(replay).toMatchObject({ ok: true, height, hash: replays[0].hash });
  const supply = await box.json(`supply --dir ${nodes[0].dir}`);
  const total = (...names) => names.reduce((sum, name) => sum + BigInt(supply[name]), 0n);
  expect(total("balances", "locked", "staked", "burnt")).toBe(total("genesis", "rewards"));
  expect(supply.locked).toBe("0");
}

/** Runs a devnet to its end, and returns its nodes, its blocks and its last height. */
export async function runDevnet(box, flags) {
  const devnet = await box.serve(`devnet --block-time 0 ${flags}`);
  expect(await devnet.ended).toMatchObject({ status: 0 });
  return { nodes: devnet.nodes, blocks: devnet.blocks, height: devnet.events.at(-1).height, stderr: devnet.stderr };
}

export function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Rejects if the port is taken. */
export function listenOn(port) {
  return new Promise((resolve, reject) => {
    const server = createServer().on("error", reject);
    server.listen(port, "127.0.0.1", () => resolve(server));
  });
}
