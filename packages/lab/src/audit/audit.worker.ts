import { workerData } from "node:worker_threads";
import { serveTasks } from "../threads.ts";
import { prepareAudit } from "./prepare.ts";

const prepared = prepareAudit(workerData);
serveTasks(async (index: number) => (await prepared).plan.searches[index]());
