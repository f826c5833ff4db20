import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Logger } from "pino";
import type { AbciServer } from "./abci-server.ts";
import { CLOCK_FAULT } from "./faults.ts";
import { environmentForCometBft } from "./program.ts";

const RESTART_MS = 500;
/** One that fails so many times without a new block in between will not get going. */
const MAX_FAILURES = 8;
const STOP_PATIENCE_MS = 3000;
const MAX_QUOTED = 300;
/** After this line it stays alive, and never votes again. */
const CONSENSUS_FAILURE = "CONSENSUS FAILURE";

interface Options {
  readonly program: string;
  readonly home: string;
  readonly log: Logger;
  /** More flags for a start. */
  flags(): string[];
  serve(): Promise<AbciServer>;
  onExit(cause: string): void;
  /** Adds a remedy to what CometBFT said. */
  explain(cause: string): string;
  onFault(error: Error): void;
}

interface Run {
  readonly child: ChildProcess;
  readonly ended: Promise<unknown>;
  cause?: string;
  hasFailed?: boolean;
}

/** Keeps CometBFT running. If this process dies, CometBFT loses its application and its output, and ends too. */
export class EngineProcess {
  /** Why it last ended, until it has decided a new block. */
  setback: string | undefined;
  /** It has refused a block as from the future, and has decided none since. */
  isClockBehind = false;
  readonly #options: Options;
  #run: Run | undefined;
  #restart: NodeJS.Timeout | undefined;
  #failures = 0;
  #isStopping = false;

  constructor(options: Options) {
    this.#options = options;
  }

  /** Resolves once it has connected, or has ended for the first time. */
  async start(): Promise<void> {
    const { program, home, flags, serve, onFault } = this.#options;
    const server = await serve();
    if (this.#isStopping) return server.close();
    // In a process group of its own it misses the terminal's Ctrl-C, and stops when we say.
    const child = spawn(program, ["start", "--home", home, "--proxy_app", `unix://${server.path}`, ...flags()], {
      detached: true,
      windowsHide: true,
      env: environmentForCometBft(),
      stdio: ["ignore", "pipe", "pipe"],
    });
    const ended = new Promise((resolve) => child.on("close", resolve))
      .then(() => {
        server.close();
        this.#afterExit(run);
      })
      .catch(onFault);
    const run: Run = { child, ended };
    this.#run = run;
    for (const input of [child.stdout, child.stderr])
      createInterface({ input }).on("line", (line) => this.#read(run, line));
    child.on("error", ({ message }) => {
      run.cause = message;
    });
    await server.connected;
  }

  /** Call when it has decided a block that it had not before. */
  noteProgress(): void {
    this.#failures = 0;
    this.setback = undefined;
    this.isClockBehind = false;
  }

  restart(cause: string): void {
    if (!this.#run) return;
    this.#run.cause ??= cause;
    this.#run.child.kill("SIGKILL");
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    clearTimeout(this.#restart);
    const { child, ended } = this.#run ?? {};
    const timer = setTimeout(() => child?.kill("SIGKILL"), STOP_PATIENCE_MS);
    child?.kill("SIGTERM");
    await ended;
    clearTimeout(timer);
  }

  #read(run: Run, line: string): void {
    this.#options.log.info({ engine: "cometbft" }, line);
    if (CLOCK_FAULT.pattern.test(line)) this.isClockBehind = true;
    if (!/^(ERROR|panic):|^Error reading/.test(line) && !line.includes(CONSENSUS_FAILURE)) return;
    // It may quote damaged bytes.
    const quoted = line
      .split(" stack=")[0]
      .replace(/^E\[.*?\] /, "")
      .replace(/[^!-~]+/g, " ")
      .slice(0, MAX_QUOTED);
    run.hasFailed = true;
    run.cause ??= quoted;
    if (line.includes(CONSENSUS_FAILURE)) run.child.kill("SIGKILL");
  }

  #afterExit({ child, cause: said, hasFailed }: Run): void {
    const { log, onExit, explain, onFault } = this.#options;
    this.#run = undefined;
    if (this.#isStopping) return;
    const cause = said ?? `it ended with ${child.signalCode ?? `status ${child.exitCode}`}`;
    this.setback = cause;
    onExit(cause);
    if (hasFailed || child.signalCode !== "SIGKILL") this.#failures++;
    if (this.#failures >= MAX_FAILURES) throw new Error(explain(cause));
    log.warn({ engine: "cometbft", cause }, "CometBFT has ended, and is started again");
    this.#restart = setTimeout(() => this.start().catch(onFault), RESTART_MS);
  }
}
