import { workerData } from "node:worker_threads";
import { serveTasks } from "../threads.ts";
import { comparingOn } from "./task.ts";

serveTasks(comparingOn(workerData));
