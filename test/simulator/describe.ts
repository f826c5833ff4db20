import { NIL } from "@softbid/chain";
import { heightOf, type Message } from "../../packages/node/src/replica/messages.ts";

export const short = (hash: string) => (hash === NIL ? "nil" : hash.slice(0, 6));

/** One message in a trace. */
export function describe(message: Message): string {
  switch (message.type) {
    case "vote":
    case "proposal": {
      const { type, height, round, validator, value } = "vote" in message ? message.vote : message.proposal.vote;
      return `${type} ${height}/${round} by ${validator} for ${short(value)}`;
    }
    case "statement": {
      const { height, validator, pending, reveals } = message.statement;
      return `statement ${height} by ${validator}: ${pending.length} senders, reveals [${reveals}]`;
    }
    case "act":
      return `act: ${message.act.type} by ${message.act.validator}`;
    case "status":
      return `status ${JSON.stringify(message.status)}`;
    case "get-blocks":
    case "blocks":
      return `${message.type} from ${message.from}`;
    default:
      return `${message.type} ${heightOf(message) ?? ""}`;
  }
}
