/** ABCI's messages, to and from the application's own terms. */
import { fromHex, type Hex, toHex } from "@softbid/crypto";
import { type DeepPartial, fromTimestamp } from "cosmjs-types/helpers";
import {
  type Request,
  type RequestProcessProposal,
  Response,
  ResponseProcessProposal_ProposalStatus as Status,
} from "cosmjs-types/tendermint/abci/types";
import type { AbciApplication, EngineBlock } from "./abci-application.ts";

const REFUSED = 1;
const USE_THE_RPC = "Softbid takes bids and questions through its own RPC.";

export interface Identity {
  readonly genesisHash: Hex;
  /** CometBFT writes it into every header, so it must be the chain's and not this release's newest. */
  readonly rulesVersion: number;
  /** CometBFT's address of each validator, by index. */
  addresses(): readonly Hex[];
}

export function abciMethods(app: AbciApplication, { genesisHash, rulesVersion, addresses }: Identity) {
  const indexOf = (address: Uint8Array) => addresses().indexOf(toHex(address));
  const blockIn = (request: Omit<RequestProcessProposal, "proposedLastCommit">): EngineBlock => ({
    engineHeight: Number(request.height),
    timeMs: fromTimestamp(request.time).getTime(),
    txs: request.txs,
    proposer: indexOf(request.proposerAddress),
    misbehaviour: request.misbehavior.map(({ validator, height }) => ({
      validator: indexOf(validator.address),
      engineHeight: Number(height),
    })),
  });

  async function answer(request: Request): Promise<DeepPartial<Response>> {
    if (request.flush) return { flush: {} };
    if (request.echo) return { echo: request.echo };
    if (request.info) {
      const { engineHeight, appHash } = app.info();
      const last = { lastBlockHeight: BigInt(engineHeight), lastBlockAppHash: fromHex(appHash) };
      return { info: { data: "softbid", appVersion: BigInt(rulesVersion), ...last } };
    }
    if (request.initChain) return { initChain: { appHash: fromHex(genesisHash) } };
    if (request.prepareProposal) {
      return { prepareProposal: { txs: await app.prepareProposal(Number(request.prepareProposal.maxTxBytes)) } };
    }
    if (request.processProposal) {
      return {
        processProposal: {
          status: app.processProposal(blockIn(request.processProposal)) ? Status.ACCEPT : Status.REJECT,
        },
      };
    }
    if (request.finalizeBlock) {
      const { appHash, updates } = app.finalizeBlock(blockIn(request.finalizeBlock));
      const validatorUpdates = updates.map(({ publicKey, power }) => ({
        pubKey: { ed25519: fromHex(publicKey) },
        power: BigInt(power),
      }));
      const txResults = request.finalizeBlock.txs.map(() => ({}));
      return { finalizeBlock: { appHash: fromHex(appHash), validatorUpdates, txResults } };
    }
    if (request.commit) return app.commit().then(() => ({ commit: { retainHeight: BigInt(app.retainHeight()) } }));
    if (request.checkTx) return { checkTx: { code: REFUSED, log: USE_THE_RPC } };
    if (request.query) return { query: { code: REFUSED, log: USE_THE_RPC } };
    if (request.listSnapshots) return { listSnapshots: {} };
    // A peer can ask for a chunk at any time, and an exception would stop CometBFT.
    if (request.loadSnapshotChunk) return { loadSnapshotChunk: {} };
    return { exception: { error: "Softbid has neither vote extensions nor state sync. Leave them off." } };
  }

  return async (request: Request): Promise<Response> => Response.fromPartial(await answer(request));
}
