import { Sandbox } from "../support/processes.ts";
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
