import { EscrowCheats } from "./cheats/escrow.ts";
import { Agreement } from "./checks/agreement.ts";
import { BlockTimes } from "./checks/block-times.ts";
import { Escrowed } from "./checks/escrow.ts";
import { Forfeits } from "./checks/forfeits.ts";
import { Inclusion } from "./checks/inclusion.ts";
import { Money } from "./checks/money.ts";
import { Receipts } from "./checks/receipts.ts";
import { honestMinersKeepTurns } from "./checks/turns.ts";
import { walletsNeverForfeit } from "./checks/wallets.ts";
import { coverageOf } from "./coverage.ts";
import type { Counts } from "./events.ts";
import { frontRunFollower } from "./front-running.ts";
import { Machine } from "./machine.ts";
import { VirtualNetwork } from "./network.ts";
import { chainFollower, type Observer } from "./observer.ts";
import { type Scenario, scenarioOf } from "./scenario.ts";
import { scheduleStorm } from "./storm.ts";
import { Bidders } from "./users/bidders.ts";
import { Customers } from "./users/customers.ts";
import { startLeavers } from "./users/leavers.ts";
import { Sybils } from "./users/sybils.ts";
import { type Failure, World } from "./world.ts";

export { scenarioOf };

/** Enough to pack, reveal and settle a new auction. */
const BLOCKS_AFTER_STORM = 3;
/** Well short of a ban, so that waiting one out does not pass for progress. */
const RECOVERY_LIMIT_MS = 30_000;

export interface Run {
  readonly seed: number;
  readonly validators: number;
  readonly failure: Failure | undefined;
  readonly counts: Counts;
  /** From the end of the storm until every honest node had the new blocks, in virtual time. */
  readonly recoveryMs: number;
}

/** Runs a storm and the calm after it, in which only the faulty validators and the bidders go on misbehaving. */
export async function runSeed(seed: number, trace?: (line: string) => void): Promise<Run> {
  const scenario = scenarioOf(seed);
  const { validators, durationMs } = scenario;
  const world = new World(seed, scenario, trace);
  trace?.(JSON.stringify(scenario, (_, value) => (typeof value === "bigint" ? `${value}` : value)));
  try {
    const honest = populate(world, scenario).filter(({ role }) => role.isHonest);
    await world.run(durationMs);
    await awaitProgress(world, honest);
  } catch (error) {
    world.fail("no exception", (error as Error).stack ?? `${error}`);
  }
  return {
    seed,
    validators,
    failure: world.failure,
    counts: world.counts,
    recoveryMs: world.time.nowMs() - durationMs,
  };
}

function populate(world: World, scenario: Scenario): Machine[] {
  const { kind, roles, troubles, spam, durationMs, maxDiskDelayMs, hasClockSkew } = scenario;
  const honestValidators = roles.flatMap(({ isHonest, validator }) => (isHonest ? (validator ?? []) : []));
  const network = new VirtualNetwork(world);
  const receipts = new Receipts(world);
  const forfeits = new Forfeits(world);
  const bidders = new Bidders(world, network.machines, forfeits);
  const observers: Observer[] = [
    new Agreement(world, honestValidators.length),
    receipts,
    new Money(world, honestValidators, receipts),
    new BlockTimes(world),
    forfeits,
    bidders,
    new Sybils(world, spam),
    coverageOf(world),
  ];
  const customers = new Customers(world, observers);
  if (kind === "siege") {
    observers.push(
      customers,
      new Inclusion(world, honestValidators),
      walletsNeverForfeit(world),
      honestMinersKeepTurns(world, honestValidators),
    );
  }
  if (scenario.params.hasEscrow) {
    const escrowed = new Escrowed(world);
    observers.push(escrowed, new EscrowCheats(world, network, escrowed, scenario.escrowCheats));
  }
  observers.push(chainFollower(observers));
  const machines = roles.map((role) => new Machine(world, network, role, observers));
  separateTwins(world, network);
  if (scenario.hasFrontRunner) frontRunFollower(world, network);
  for (const machine of machines) {
    machine.maxDiskDelayMs = maxDiskDelayMs;
    if (hasClockSkew) machine.skewClock();
    machine.start();
  }
  bidders.start();
  if (kind === "storm") scheduleStorm(world, network, troubles, durationMs);
  else customers.start(machines, durationMs);
  startLeavers(world, machines, durationMs);
  return machines;
}

/** Each node talks to one of two twins, or to both. */
function separateTwins(world: World, { machines, barriers }: VirtualNetwork): void {
  const random = world.random("twins");
  for (const [index, twin] of machines.entries()) {
    const other = machines[index + 1];
    if (!other || other.role.validator !== twin.role.validator) continue;
    world.count("twins");
    const unseen = new Map(machines.map((machine) => [machine, random.pick([twin, other, undefined])]));
    unseen.set(twin, other);
    barriers.add((a, b) => unseen.get(a) === b);
  }
}

async function awaitProgress(world: World, honest: readonly Machine[]): Promise<void> {
  const heights = () => honest.map(({ disk }) => disk.blocks.length);
  const goal = Math.max(...heights()) + BLOCKS_AFTER_STORM;
  const isOver = () => honest.every(({ disk }) => disk.blocks.length >= goal);
  if (await world.run(RECOVERY_LIMIT_MS, isOver)) return;
  world.fail("progress", `the honest nodes are at heights ${heights().join(", ")} and should be at ${goal}`);
}
