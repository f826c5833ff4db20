import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { breachWarnings } from "../compare/warnings.ts";
import { RULE_CHECKS } from "../contestants/choose.ts";
import { MAX_AUCTIONS } from "../demand/limits.ts";
import { readDemandFile } from "../demand/load-experiment.ts";
import { EXPERIMENT_CHECKS, type Host } from "../demand/options.ts";
import { type Checks, checkOptions, number, whole } from "../options/checks.ts";
import { range } from "../statistics.ts";
import { MAX_THREADS, type Runner, runAll, runnerOf } from "../threads.ts";
import type { Finding } from "./finding.ts";
import { type AuditRunOptions, prepareAudit } from "./prepare.ts";
import { type AuditResult, inMoney } from "./report.ts";

const MAX_CHANGES = 40_000;
/** A smaller audit is over about as soon as its threads would have started. */
const FEWEST_BIDDERS_FOR_THREADS = 100;
/** Each thread holds a copy of the file's bids. */
const MOST_THREADS_BY_DEFAULT = 8;

const AUDIT_CHECKS: Checks = {
  maxFakes: whole(1, MAX_CHANGES),
  maxDeleted: whole(1, MAX_CHANGES),
  strict: number(0, 1),
  entryFee: number(0, 1e24),
  patience: whole(0, MAX_AUCTIONS),
  waitCost: number(0, 1e24),
  threads: whole(1, MAX_THREADS),
};

/** A user's own code stays on the thread that it was given on. */
function runsOwnCode({ demand, distribution, mechanisms, mechanism, rule }: AuditRunOptions): boolean {
  const choices = [demand, distribution, mechanisms, mechanism].flat();
  return rule !== undefined || choices.some((given) => given !== undefined && typeof given !== "string");
}

function newThread(workerData: { options: AuditRunOptions; file?: object }): Runner<number, Finding> {
  return runnerOf(new Worker(new URL("./audit.worker.ts", import.meta.url), { workerData, execArgv: [] }));
}

/** Searches for the best cheat of each kind against one rule. */
export async function runAudit(options: AuditRunOptions = {}, host: Host = {}): Promise<AuditResult> {
  checkOptions(options, { ...EXPERIMENT_CHECKS, ...RULE_CHECKS, ...AUDIT_CHECKS });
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
