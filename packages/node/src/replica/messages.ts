/** The wire: what every node says, and what the engines add. */
import { type Listing, type Statement, tagged, type Vote } from "@softbid/chain";
import { TENDERMINT_ENCODINGS, type TendermintMessage } from "../engines/builtin/messages.ts";
import { ESCROW_ENCODINGS, type EscrowMessage } from "../escrow/messages.ts";
import { SYNC_ENCODINGS, type SyncMessage } from "../sync/messages.ts";
import type { Wire } from "../sync/ports.ts";

/** CometBFT has links of its own. On ours it sends only a `vote`, which built-in followers of its chains can read. */
export type EngineMessage = TendermintMessage;
export type Message = SyncMessage | EscrowMessage | EngineMessage;
export type MessageOf<Type extends Message["type"]> = Extract<Message, { type: Type }>;
export type SignedMessage = EngineMessage | MessageOf<"statement">;

const TAGGED = tagged<Message>({ ...SYNC_ENCODINGS, ...ESCROW_ENCODINGS, ...TENDERMINT_ENCODINGS });
const GOSSIPED: readonly Message["type"][] = ["commitments", "reveals", "envelopes", "pieces", "act"];

/** The largest act takes as many bytes as this many commitments. */
const ACT_ITEMS = 100;

export const MESSAGE: Wire<Message> = {
  encode: TAGGED.encode,
  decode: (bytes) => TAGGED.decode(bytes),
  mayBeGossiped: ({ type }) => GOSSIPED.includes(type),
};

export function signedPartOf(message: SignedMessage): Statement | Vote {
  if (message.type === "statement") return message.statement;
  return message.type === "proposal" ? message.proposal.vote : message.vote;
}

/** The height at which a message can be checked, for those that depend on the chain. */
export function heightOf(message: Message): number | undefined {
  if ("height" in message) return message.height;
  const isSigned = message.type === "statement" || message.type === "proposal" || message.type === "vote";
  return isSigned ? signedPartOf(message).height : undefined;
}

/** A measure of its size, and of the work that it makes. */
export function itemCountOf(message: Message): number {
  const listed = ({ pending, reveals }: Listing) => pending.length + reveals.length / 8;
  switch (message.type) {
    case "commitments":
      return message.commitments.length;
    case "reveals":
      return message.reveals.length;
    case "envelopes":
      return message.envelopes.reduce((count, { pieces }) => count + 2 + pieces.length, 0);
    case "pieces":
      return message.pieces.length;
    case "act":
      return ACT_ITEMS;
    case "want":
      return listed(message.listing);
    case "statement":
      return listed(message.statement);
    case "proposal": {
      const { pack, reveals, statements, acts = [] } = message.proposal.block;
      return statements.reduce(
        (count, statement) => count + listed(statement),
        pack.length + reveals.length + ACT_ITEMS * acts.length,
      );
    }
    default:
      return 0;
  }
}
