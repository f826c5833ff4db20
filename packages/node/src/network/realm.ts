/** Under jsdom, `Uint8Array` is not Node's own. Without this check, a node would fail in some obscure way. */
export function refuseJsdom(): void {
  if (!(Buffer.alloc(0) instanceof Uint8Array)) {
    const remedy = "Use your test runner's node environment, or start the node in its global setup";
    throw new Error(`a node cannot run under jsdom, where libp2p garbles its keys. ${remedy}.`);
  }
}
