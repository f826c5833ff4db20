import type { DevnetMethods } from "@softbid/client/rpc";
import { refuseIfUnsupported } from "@softbid/node/setup";
import type { Launch, Regime } from "./calls.ts";
import { Changes } from "./cluster/changes.ts";
import { Cluster, type ClusterPlan } from "./cluster/cluster.ts";
import { type Schedule, Scheduler } from "./cluster/scheduler.ts";
import { Snapshots } from "./cluster/snapshots.ts";
import { CONTROLS } from "./controls.ts";

export interface DevnetPlan extends ClusterPlan, Omit<Schedule, "genesis"> {
  /** Checks the options against a resumed chain, which votes may have changed since its genesis. */
  review?(regime: Regime): void;
}

/** The parent of a devnet's nodes. The command and the library both run one. */
export class RunningDevnet {
  readonly cluster: Cluster;
  readonly scheduler: Scheduler;
  readonly #snapshots: Snapshots;
  readonly #changes: Changes;
  readonly #plan: DevnetPlan;

  constructor(plan: DevnetPlan, launch: Launch) {
    this.cluster = new Cluster(plan, launch, (name, params, via) => this.control(name, params, via));
    this.scheduler = new Scheduler(this.cluster, { ...plan, genesis: plan.rules.genesis });
    this.#snapshots = new Snapshots(this.cluster);
    this.#changes = new Changes(this.cluster, this.scheduler);
    this.#plan = plan;
  }

  /** Blocks come once the scheduler runs. */
  async start(): Promise<void> {
    await this.scheduler.betweenTurns(() => this.cluster.start());
    this.#plan.review?.(this.cluster.regime);
  }

  /** Takes the parameters as the RPC does, by name or by position. */
  async control<Name extends keyof DevnetMethods>(name: Name, params: unknown, via?: number) {
    const { cluster, scheduler } = this;
    refuseIfUnsupported(cluster.engine, name);
    const devnet = { cluster, scheduler, snapshots: this.#snapshots, changes: this.#changes, via };
    const result = await CONTROLS[name].run(params, devnet);
    return result as DevnetMethods[Name]["result"];
  }

  async stop(): Promise<void> {
    await this.scheduler.abort();
    await this.cluster.stop();
  }
}
