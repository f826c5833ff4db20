import { EscrowCheats } from "./cheats/escrow.ts";
import { Agreement } from "./checks/agreement.ts";
import { BeaconSecrecy } from "./checks/beacon.ts";
import { BlockTimes } from "./checks/block-times.ts";
import { doubleSignersPay } from "./checks/double-signers.ts";
import { Escrowed } from "./checks/escrow.ts";
import { Forfeits } from "./checks/forfeits.ts";
import { Inclusion } from "./checks/inclusion.ts";
import { Mandate } from "./checks/mandate.ts";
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
import { Operators } from "./users/operators.ts";
import { Sybils } from "./users/sybils.ts";
import { type Failure, World } from "./world.ts";

export { scenarioOf };

/** Enough to pack, reveal and settle a new auction. */
const BLOCKS_AFTER_STORM = 3;
/** Enough for a vote, a lapse through silence, and another attempt. */
const BLOCKS_FOR_CHANGES = 60;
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
  let recoveryMs = 0;
  try {
    const operators = new Operators(world, scenario.agenda, durationMs);
    const honest = populate(world, scenario, operators).filter(({ role }) => role.isHonest);
    await world.run(durationMs);
    await awaitProgress(world, honest, BLOCKS_AFTER_STORM);
    recoveryMs = world.time.nowMs() - durationMs;
    await awaitChanges(world, honest, operators);
  } catch (error) {
    world.fail("no exception", (error as Error).stack ?? `${error}`);
  }
  return {
    seed,
    validators,
    failure: world.failure,
    counts: world.counts,
    recoveryMs,
  };
}

function populate(world: World, scenario: Scenario, operators: Operators): Machine[] {
  const { kind, roles, troubles, spam, durationMs, maxDiskDelayMs, hasClockSkew } = scenario;
  const network = new VirtualNetwork(world);
  const receipts = new Receipts(world);
  const forfeits = new Forfeits(world);
  const bidders = new Bidders(world, network.machines, forfeits);
  const observers: Observer[] = [
    new Agreement(world),
    new BeaconSecrecy(world),
    new Mandate(world, kind === "storm" ? durationMs : 0),
    receipts,
    new Money(world, receipts),
    new BlockTimes(world),
    forfeits,
    bidders,
    operators,
    new Sybils(world, spam),
    coverageOf(world),
  ];
  const customers = new Customers(world, observers);
  if (kind === "siege") {
    observers.push(
      customers,
      new Inclusion(world),
      walletsNeverForfeit(world),
      honestMinersKeepTurns(world),
      doubleSignersPay(world),
    );
  }
  const escrowed = new Escrowed(world);
  if (scenario.balances.leavers) {
    observers.push(escrowed, new EscrowCheats(world, network, escrowed, scenario.escrowCheats));
  }
  observers.unshift(chainFollower(world, observers));
  const machines = roles.map((role) => new Machine(world, network, role, observers));
  separateTwins(world, network);
  if (scenario.hasFrontRunner) frontRunFollower(world, network);
  const random = world.random("starts");
  for (const machine of machines) {
    machine.maxDiskDelayMs = maxDiskDelayMs;
    if (hasClockSkew) machine.skewClock();
    const isLate = (machine.role.validator ?? 0) >= scenario.validators && random.chance(0.5);
    if (isLate) world.time.after(random.between(0, durationMs), () => machine.start());
    else machine.start();
  }
  bidders.start();
  if (kind === "storm") scheduleStorm(world, network, troubles, durationMs);
  else customers.start(machines, durationMs);
  startLeavers(world, machines, escrowed, durationMs);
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

async function awaitProgress(world: World, honest: readonly Machine[], blocks: number): Promise<void> {
  const heights = () => honest.map(({ disk }) => disk.blocks.length);
  const goal = Math.max(...heights()) + blocks;
  const isOver = () => honest.every(({ disk }) => disk.blocks.length >= goal);
  if (await world.run(RECOVERY_LIMIT_MS, isOver)) return;
  world.fail("progress", `the honest nodes are at heights ${heights().join(", ")} and should be at ${goal}`);
}

/** The motion that was open when the storm ended must pass, and its key generation must come to an end. */
async function awaitChanges(world: World, honest: readonly Machine[], operators: Operators): Promise<void> {
  const lastHeight = world.head.height + BLOCKS_FOR_CHANGES;
  while (operators.unfinished && !world.failure) {
    if (world.head.height > lastHeight) world.fail("changes in time", operators.unfinished);
    await awaitProgress(world, honest, 1);
  }
}
