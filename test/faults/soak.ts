import { Sandbox } from "../support/processes.ts";
import { runBackupKills } from "./support/backup-kills.ts";
import { runHistoryKills } from "./support/history-kills.ts";
import { runKills } from "./support/kills.ts";

/** Whether the chain came through every kill unharmed. */
export async function soakKills(kills) {
  const box = new Sandbox();
  let done = 0;
  try {
    const report = (what) => console.error(`${++done} of ${kills}: ${what}`);
    const { faults, height, winners, signatures } = await runKills(box, kills, report);
    for (const fault of faults) console.log(fault);
    console.log(
      `${kills} kills, ${height} blocks, ${winners} winning bids, ${signatures} signatures, ${faults.length} faults.`,
    );
    return faults.length === 0;
  } finally {
    await box.close();
  }
}

/** Whether a follower came through every kill with the blocks that it should hold, and on the right state. */
export async function soakHistoryKills(kills) {
  const box = new Sandbox();
  let done = 0;
  try {
    const { faults, phases } = await runHistoryKills(box, kills, (what) =>
      console.error(`${++done} of ${kills}: ${what}`),
    );
    for (const fault of faults) console.log(fault);
    const counts = Object.entries(phases).map(([phase, count]) => `${count} ${phase}`);
    console.log(`${kills} kills (${counts.join(", ")}), ${faults.length} faults.`);
    return faults.length === 0;
  } finally {
    await box.close();
  }
}

/** Whether every backup that was finished, whatever was killed meanwhile, came back as a working node. */
export async function soakBackupKills(kills, engine) {
  const box = new Sandbox();
  let done = 0;
  try {
    const report = (what) => console.error(`${++done} of ${kills}: ${what}`);
    const { faults, height } = await runBackupKills(box, kills, engine, report);
    for (const fault of faults) console.log(fault);
    console.log(`${kills} kills, ${height} blocks, ${faults.length} faults.`);
    return faults.length === 0;
  } finally {
    await box.close();
  }
}
