import { randomInt } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { paramsFlag } from "../../support/params.ts";
import { startLoad } from "./load.ts";
import { BRISK, Network } from "./network.ts";

const MAX_WAIT_MS = 60;

/** Resolves a random moment after the command has begun to write the folder. False if it had finished by then. */
async function midway(box, command, folder) {
  const isAtWork = () => existsSync(box.path(folder, "softbid-unfinished"));
  while (!isAtWork() && command.child.exitCode === null) await sleep(1);
  await sleep(randomInt(MAX_WAIT_MS));
  return isAtWork();
}

/** Kills a loaded, pruning validator while it is backed up, or kills `backup` or `restore`. Only kills that hit are counted. */
export async function runBackupKills(box, kills, engine, report = () => {}) {
  await box.json(`init --dir net --validators 1 --engine ${engine} ${paramsFlag(box, BRISK)}`);
  const network = new Network(box, 1);
  network.flags.push("--keep-blocks=40");
  await network.start();
  const stopLoad = startLoad(network);
  const faults = [];

  let done = 0;

  /** Runs the command until it has been let finish. */
  async function runWithKills(args, folder, victims) {
    for (const victim of [...victims, undefined]) {
      const command = box.start(args);
      if (victim && done < kills && (await midway(box, command, folder))) {
        await (victim === "node" ? network.kill().then(() => network.start()) : command.stop("SIGKILL"));
        report(`killed the ${victim} at height ${network.height}, on ${engine}`);
        done++;
      }
      const { status, signal, stderr } = await command.ended;
      if (status !== 0 && !signal) throw new Error(`${args} failed: ${stderr}`);
      if (!existsSync(box.path(folder, "softbid-unfinished"))) return;
      const use = await box.run(folder === "copy" ? "restore copy --dir back" : "status --dir back");
      if (use.status === 0) faults.push(`the unfinished ${folder} was taken for a whole one`);
    }
  }

  /** The restored node must start, on its own engine, at the state that the original had, and go on from there. */
  async function checkRestored(leastHeight) {
    const { height, hash } = await box.json("status --dir back");
    const original = await network.nodes[0].block(height).then(() => network.lives[0].flatMap(({ blocks }) => blocks));
    if (height < leastHeight) faults.push(`a backup has height ${height}, and the node had ${leastHeight} before it`);
    // A node that is killed may have stored a block that it never announced.
    if (original.some((block) => block.height === height && block.hash !== hash))
      faults.push(`block ${height} differs`);
    await network.nodes[0].stop();
    const restored = await box.serve("node --dir back --keep-blocks=40");
    await restored.block(height + 3);
    await restored.stop();
    const { status, stderr } = await box.run("verify --dir back");
    if (status !== 0) faults.push(`the node restored at ${height} fails verify: ${stderr}`);
    await network.start();
  }

  try {
    while (done < kills) {
      await network.advance([0], 10);
      const { height } = network;
      await runWithKills("backup --dir net/node0 copy", "copy", ["backup", "node"]);
      await runWithKills("restore copy --dir back", "back", ["restore"]);
      await box.json("restore --dir back --sign-now");
      await checkRestored(height);
      for (const folder of ["copy", "back"]) rmSync(box.path(folder), { recursive: true, force: true });
    }
  } finally {
    await stopLoad();
  }
  return { faults: [...faults, ...network.faults()], height: network.height };
}
