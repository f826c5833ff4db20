/** Runs the built `softbid` as real processes. */
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Owns a temporary folder, which is the working folder and holds the wallet, and the processes run there. */
export class Sandbox {
  dir = mkdtempSync(join(tmpdir(), "softbid-test-"));
  #running = [];

  path(...parts) {
    return join(this.dir, ...parts);
  }

  /** `args` is a list, or a string that is split at spaces. `prefix` is a command to run it under. */
  start(args, { env = {}, input = "", prefix = [] } = {}) {
    const words = [...prefix, process.execPath, CLI, ...(Array.isArray(args) ? args : args.split(" "))];
    const child = spawn(words[0], words.slice(1), {
      cwd: this.dir,
      env: { ...process.env, SOFTBID_WALLET: this.path("wallet"), ...env },
    });
    child.stdin.on("error", () => {}).end(input);
    const running = new Running(child);
    this.#running.push(running);
    return running;
  }

  /** Resolves with `{ status, stdout, stderr }`. */
  run(args, options) {
    return this.start(args, options).ended;
  }

  /** The result of a command that must succeed. */
  async json(args, options) {
    const { status, stdout, stderr } = await this.run(withFlags(args, "--json"), options);
    if (status !== 0) throw new Error(`softbid ${args} exited with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }

  /** Starts `devnet` or `node` on free ports, and waits until it is ready. Its `nodes` are those of the ready event. */
  async serve(args, options) {
    const running = this.start(withFlags(args, "--json", "--rpc-port=0"), options);
    const { genesis, nodes } = await running.event(({ event }) => event === "ready");
    return Object.assign(running, { genesis, nodes });
  }

  async close() {
    await Promise.all(this.#running.map((running) => running.stop("SIGKILL")));
    rmSync(this.dir, { recursive: true, force: true });
  }
}

function withFlags(args, ...flags) {
  return [...(Array.isArray(args) ? args : args.split(" ")), ...flags];
}

class Running {
  stdout = "";
  stderr = "";
  /** The JSON objects that it has printed, one to a line. */
  events = [];
  #changes = new EventEmitter().setMaxListeners(0);
  #hasEnded = false;

  constructor(child) {
    this.child = child;
    createInterface(child.stdout).on("line", (line) => {
      this.stdout += `${line}\n`;
      if (line.startsWith("{")) this.events.push(JSON.parse(line));
      this.#changes.emit("change");
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
      this.#changes.emit("change");
    });
    // A devnet's nodes share its standard error, so this waits for them too.
    this.ended = once(child, "close").then(([status, signal]) => {
      this.#hasEnded = true;
      this.#changes.emit("change");
      return { status, signal, stdout: this.stdout, stderr: this.stderr };
    });
  }

  get blocks() {
    return this.events.filter(({ event }) => event === "block");
  }

  /** Resolves with the first true value of `find`, which is tried whenever the process prints. */
  async until(find) {
    for (;;) {
      const found = find();
      if (found) return found;
      if (this.#hasEnded) throw new Error(`the process ended first. It said: ${this.stderr}`);
      await once(this.#changes, "change");
    }
  }

  event(matches) {
    return this.until(() => this.events.find(matches));
  }

  /** The first block at or past a height. */
  block(height) {
    return this.event((event) => event.event === "block" && event.height >= height);
  }

  says(pattern) {
    return this.until(() => pattern.exec(this.stderr) ?? pattern.exec(this.stdout));
  }

  stop(signal = "SIGINT") {
    this.child.kill(signal);
    return this.ended;
  }
}
