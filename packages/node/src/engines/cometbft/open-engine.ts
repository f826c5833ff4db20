import { rmSync } from "node:fs";
import { type Chain, InvalidBlockError } from "@softbid/chain";
import { writeVersioned } from "@softbid/client/files";
import type { Logger } from "pino";
import { type OwnKeys, Seat } from "../../application/seat.ts";
import { AbciApplication, LostBlocksError, type Position } from "./abci-application.ts";
import { abciMethods } from "./abci-methods.ts";
import { serveAbci } from "./abci-server.ts";
import { findAbsentees } from "./absentees.ts";
import { EngineProcess } from "./engine-process.ts";
import { explainFault, lostBlocks, mayBeStaleCheckpoint } from "./faults.ts";
import { addressesOf, peersFromCards, updatesAfter } from "./members.ts";
import { openHome, readCheckpoint, readSignedHeight } from "./open-home.ts";
import { findCometBft } from "./program.ts";
import { LOOK_MS, Watch } from "./watch.ts";

const PASS_EVERY_MS = 50;

interface Options {
  readonly dir: string;
  readonly chain: Chain;
  readonly keys: OwnKeys | undefined;
  readonly keepBlocks?: number;
  readonly log: Logger;
  onFault(error: Error): void;
}

export interface OpenEngine {
  readonly engine: AbciApplication["engine"];
  /** Call once a replica has been made with `engine`. */
  start(): Promise<void>;
  stop(): Promise<void>;
  position(): Position;
}

/** Wires a replica to a CometBFT process of its own. */
export function openCometBft({ dir, chain, keys, keepBlocks, log, onFault }: Options): OpenEngine {
  const program = findCometBft();
  const home = openHome(dir, chain, keys?.secretKey);
  const { paths, founderKeys } = home;
  const seat = new Seat(chain, keys);
  const ownIndex = () => (seat.isMember ? seat.index : undefined);
  const addresses = () => addressesOf(founderKeys, chain.governance);
  let dialled: readonly string[] = [];
  const lacksPeers = () => peersFromCards(chain, seat.publicKey).some((peer) => !dialled.includes(peer));
  const { genesisHash } = chain.rules;
  const beginning = { engineHeight: 0, height: 0, appHash: genesisHash };
  const app = new AbciApplication({
    get keys() {
      const index = ownIndex();
      return keys && index !== undefined ? { index, secretKey: keys.secretKey } : undefined;
    },
    genesisParams: chain.rules.genesis.params,
    updatesAfter: (height, governance = chain.governance) => updatesAfter(founderKeys, governance, height),
    keepBlocks,
    checkpoint: readCheckpoint(paths, chain.height) ?? beginning,
    saveCheckpoint: (position) => writeVersioned(paths.checkpoint, position),
    onCommit(isNew) {
      watch.noteCommit(isNew);
      if (isNew) child.noteProgress();
    },
  });

  function explained(error: Error): Error {
    if (error instanceof LostBlocksError) return new Error(`${lostBlocks(paths, app.info().height, chain.height)}.`);
    if (!(error instanceof InvalidBlockError)) return error;
    return new Error(
      `CometBFT decided a false block: ${error.message}. Check that ${paths.home} belongs to this chain.`,
    );
  }

  const child = new EngineProcess({
    program,
    home: paths.home,
    log,
    flags() {
      dialled = peersFromCards(chain, seat.publicKey);
      const peers = [...new Set([...home.peers, ...dialled])];
      const ids = peers.map((peer) => peer.split("@")[0]);
      return dialled.length === 0 ? [] : [`--p2p.persistent_peers=${peers}`, `--p2p.unconditional_peer_ids=${ids}`];
    },
    serve: () =>
      serveAbci(abciMethods(app, { genesisHash, rulesVersion: chain.rules.genesis.rulesVersion, addresses }), (error) =>
        onFault(explained(error)),
      ),
    onExit(cause) {
      app.passTurn();
      if (!mayBeStaleCheckpoint(cause)) return;
      rmSync(paths.checkpoint, { force: true });
      app.replayFrom(beginning);
    },
    onFault,
    explain: (cause) => explainFault(paths, cause),
  });
  const watch = new Watch({
    chain,
    get validator() {
      return ownIndex();
    },
    process: child,
    elapsedMs: () => performance.now(),
    position: () => app.info(),
    signedHeight: () => readSignedHeight(paths),
    findAbsentees: () => findAbsentees(home.rpc, addresses(), chain.validators),
  });

  let looking: NodeJS.Timeout | undefined;
  return {
    engine: { ...app.engine, trouble: () => watch.trouble(), isReadyToJoin: () => watch.isLevel && !lacksPeers() },
    position: () => app.info(),
    start() {
      looking = setInterval(() => {
        // CometBFT takes peers only when it starts. Each joiner dials all the others, so no validator need stop for one.
        if (seat.index === undefined && lacksPeers()) child.restart("there are new validators to dial");
        watch.look().catch(onFault);
      }, LOOK_MS);
      return child.start();
    },
    async stop() {
      clearInterval(looking);
      // It cannot stop while its proposer waits, and may begin another turn before it does.
      const passing = setInterval(() => app.passTurn(), PASS_EVERY_MS);
      await child.stop();
      clearInterval(passing);
    },
  };
}
