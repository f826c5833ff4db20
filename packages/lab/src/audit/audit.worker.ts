import { workerData } from "node:worker_threads";
import { serveTasks } from "../threads.ts";
import { prepareAudit } from "./prepare.ts";

// A file is read once, before any thread starts.
const prepared = prepareAudit(workerData.options, { read: async () => workerData.file });
serveTasks(async (index: number) => (await prepared).plan.searches[index]());
