import { html } from "lit-html";
import { shortened, whole } from "../format.ts";
import { call } from "../node.ts";
import { type Loader, MissingError } from "../page.ts";
import { card, code, facts, heading } from "../parts/layout.ts";
import { idLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";

export const loadPeers: Loader = async () => {
  const list = table({
    rows: await call("peers"),
    key: ({ id }) => id,
    empty: "This node has no peers.",
    columns: [
      { label: "Peer", cell: ({ id }) => idLink("peer", id, `…${id.slice(-10)}`) },
      { label: "Address", cell: ({ address }) => code(address.replace(/\/p2p\/\w+$/, "")), minor: true },
      { label: "Height", cell: ({ height }) => whole(height), numeric: true },
    ],
  });
  return {
    title: "Peers",
    changes: "at-any-time",
    view: () =>
      html`${heading("Peers")}<p class="lead">The nodes that this one is connected to.</p><div class="card">${list}</div>`,
  };
};

export const loadPeer: Loader = async ({ id }) => {
  const peer = (await call("peers")).find((candidate) => candidate.id === id);
  if (!peer) throw new MissingError("this node is not connected to a peer with that id.");
  return {
    title: `Peer ${shortened(id)}`,
    changes: "at-any-time",
    view: () => html`
      ${heading("Peer")}
      ${card("Connection", facts(["Id", code(id)], ["Address", code(peer.address)], ["Height", whole(peer.height)]))}`,
  };
};
