import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Chain, ValidatorKeys } from "@softbid/chain";
import { hexSchema, InvalidBlockError, validate } from "@softbid/chain";
import { readJsonFile, readVersioned, writeVersioned } from "@softbid/client/files";
import type { Logger } from "pino";
import * as z from "zod";
import { AbciApplication, type Position } from "./abci-application.ts";
import { abciMethods, type Identity } from "./abci-methods.ts";
import { serveAbci } from "./abci-server.ts";
import { EngineProcess } from "./engine-process.ts";
import { cometPathsIn } from "./layout.ts";
import { findCometBft } from "./program.ts";

const checkpointSchema = z.strictObject({
  engineHeight: z.int().min(0),
  height: z.int().min(0),
  appHash: hexSchema(32),
});

interface Options {
  readonly dir: string;
  readonly chain: Chain;
  readonly keys: ValidatorKeys | undefined;
  readonly log: Logger;
  onFault(error: Error): void;
}

export interface OpenEngine {
  readonly engine: AbciApplication["engine"];
  /** Call once a replica has been made with `engine`. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

function readIdentity(path: string, { rules: { genesis, genesisHash } }: Chain): Identity {
  const schema = z.object({
    app_hash: z.literal(genesisHash.toUpperCase(), "it belongs to another Softbid genesis"),
    validators: z.array(z.object({ address: z.string() })).length(genesis.validators.length),
  });
  const { validators } = validate(schema, readJsonFile(path), `${path} needs correcting`);
  return { genesisHash, addresses: validators.map(({ address }) => address.toLowerCase()) };
}

/** Without one that the stored chain has reached, CometBFT replays every block, and so rebuilds a deleted `chain/`. */
function readCheckpoint(path: string, { height, rules }: Chain): Position {
  const saved = existsSync(path) ? readVersioned(path, checkpointSchema) : undefined;
  return saved && saved.height <= height ? saved : { engineHeight: 0, height: 0, appHash: rules.genesisHash };
}

/** Wires a replica to a CometBFT process of its own. */
export function openCometBft({ dir, chain, keys, log, onFault }: Options): OpenEngine {
  const program = findCometBft();
  const paths = cometPathsIn(dir);
  const identity = readIdentity(paths.genesis, chain);
  const app = new AbciApplication({
    keys,
    checkpoint: readCheckpoint(paths.checkpoint, chain),
    saveCheckpoint: (position) => writeVersioned(paths.checkpoint, position),
  });
  const explained = (error: Error) =>
    error instanceof InvalidBlockError
      ? new Error(`CometBFT decided a false block: ${error.message}. Check that ${paths.home} belongs to this chain.`)
      : error;
  let stop = async () => {};
  return {
    engine: app.engine,
    async start() {
      // Whoever can reach the socket can decide blocks, so it lies in a folder that only we can enter.
      const folder = mkdtempSync(join(tmpdir(), "softbid-abci-"));
      const socketPath = join(folder, "socket");
      const server = await serveAbci(socketPath, abciMethods(app, identity), (error) => onFault(explained(error)));
      const child = new EngineProcess({
        program,
        home: paths.home,
        socketPath,
        log,
        onFault,
        onExit: () => app.passTurn(),
      });
      child.start();
      stop = async () => {
        const stopped = child.stop();
        app.passTurn();
        await stopped;
        server.close();
        rmSync(folder, { recursive: true, force: true });
      };
    },
    stop: () => stop(),
  };
}
