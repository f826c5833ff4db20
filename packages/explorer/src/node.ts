import { Client } from "@softbid/client/rpc";

/** The node that served this page. */
export const client = new Client(location.origin + location.pathname);

export const call = client.call.bind(client) as Client["call"];
