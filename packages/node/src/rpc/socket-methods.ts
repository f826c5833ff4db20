import * as z from "zod";
import { signature } from "./method.ts";

export const SOCKET_METHODS = {
  subscribe: signature("Over WebSocket only: be told of each block, or of each revert", {
    topic: z.enum(["blocks", "reverts"]),
  }),
  unsubscribe: signature("Over WebSocket only: end a subscription", { id: z.int() }),
};
