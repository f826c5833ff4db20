import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Logger } from "pino";

const RESTART_MS = 500;
/** One that ends sooner than this, so many times running, will not get going. */
const [SHORT_LIFE_MS, MAX_SHORT_LIVES] = [3000, 8];
const STOP_PATIENCE_MS = 3000;

interface Options {
  readonly program: string;
  readonly home: string;
  readonly socketPath: string;
  readonly log: Logger;
  onExit(): void;
  onFault(error: Error): void;
}

/** Keeps CometBFT running. If this process dies, CometBFT loses its application and its output, and ends too. */
export class EngineProcess {
  readonly #options: Options;
  #running: { readonly child: ChildProcess; readonly ended: Promise<unknown> } | undefined;
  #restart: NodeJS.Timeout | undefined;
  #shortLives = 0;
  #isStopping = false;

  constructor(options: Options) {
    this.#options = options;
  }

  start(): void {
    const { program, home, socketPath, log } = this.#options;
    const startedMs = performance.now();
    // In a process group of its own it misses the terminal's Ctrl-C, and stops when we say.
    const child = spawn(program, ["start", "--home", home, "--proxy_app", `unix://${socketPath}`], {
      detached: true,
      windowsHide: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    let cause: string | undefined;
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on("line", (line) => {
        if (/^(ERROR|panic):/.test(line)) cause ??= line.slice(0, 300);
        log.info({ engine: "cometbft" }, line);
      });
    }
    child.on("error", ({ message }) => {
      cause = message;
    });
    const ended = new Promise((resolve) => child.on("close", resolve));
    this.#running = { child, ended };
    ended.then(() =>
      this.#afterExit(
        cause ?? `it ended with ${child.signalCode ?? `status ${child.exitCode}`}`,
        performance.now() - startedMs,
      ),
    );
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    clearTimeout(this.#restart);
    const { child, ended } = this.#running ?? {};
    const timer = setTimeout(() => child?.kill("SIGKILL"), STOP_PATIENCE_MS);
    child?.kill("SIGTERM");
    await ended;
    clearTimeout(timer);
  }

  #afterExit(cause: string, livedMs: number): void {
    const { home, log, onExit, onFault } = this.#options;
    this.#running = undefined;
    if (this.#isStopping) return;
    onExit();
    this.#shortLives = livedMs < SHORT_LIFE_MS && !cause.includes("SIGKILL") ? this.#shortLives + 1 : 0;
    if (this.#shortLives >= MAX_SHORT_LIVES) {
      onFault(new Error(`CometBFT does not start: ${cause}. Its settings are in ${home}/config/config.toml.`));
      return;
    }
    log.warn({ engine: "cometbft", cause }, "CometBFT has ended, and is started again");
    this.#restart = setTimeout(() => this.start(), RESTART_MS);
  }
}
