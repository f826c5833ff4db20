import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { checkOptions } from "@softbid/options/schemas";
import { breachWarnings } from "../compare/warnings.ts";
import { readDemandFile } from "../demand/load-experiment.ts";
import type { Host } from "../demand/options.ts";
import { range } from "../statistics.ts";
import { type Runner, runAll, runnerOf } from "../threads.ts";
import type { Finding } from "./finding.ts";
import { type AuditOptions, auditSchema } from "./options.ts";
import { prepareAudit } from "./prepare.ts";
import { type AuditResult, inMoney } from "./report.ts";

/** A smaller audit is over about as soon as its threads would have started. */
const FEWEST_BIDDERS_FOR_THREADS = 100;
/** Each thread holds a copy of the file's bids. */
const MOST_THREADS_BY_DEFAULT = 8;

/** A user's own code stays on the thread that it was given on. */
function runsOwnCode({ demand, distribution, mechanisms, mechanism, rule }: AuditOptions): boolean {
  const choices = [demand, distribution, mechanisms, mechanism].flat();
  return rule !== undefined || choices.some((given) => given !== undefined && typeof given !== "string");
}

function newThread(workerData: { options: AuditOptions; file?: object }): Runner<number, Finding> {
  return runnerOf(new Worker(new URL("./audit.worker.ts", import.meta.url), { workerData, execArgv: [] }));
}

/** Searches for the best cheat of each kind against one rule. */
export async function runAudit(options: AuditOptions = {}, host: Host = {}): Promise<AuditResult> {
  checkOptions(auditSchema, options);
  const file =
    options.path === undefined || options.bids ? undefined : await readDemandFile(options.path, options, host);
  const { experiment, inputs, contestant, plan } = await prepareAudit(options, {
    ...host,
    read: file && (async () => file),
  });

  const isLarge = experiment.bidders >= FEWEST_BIDDERS_FOR_THREADS || experiment.sizes;
  const { threads = isLarge ? Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT) : 1 } = options;
  const runners =
    threads > 1 && !runsOwnCode(options)
      ? range(Math.min(threads, plan.searches.length)).map(() => newThread({ options, file }))
      : [{ run: async (index: number) => plan.searches[index]() }];
  const findings = await runAll(range(plan.searches.length), runners, host.progress);
  const report = inMoney(plan.report(findings), experiment.moneyPerSlot ?? 1);
  return { inputs, ...report, warnings: breachWarnings(contestant) };
}
