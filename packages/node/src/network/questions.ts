/** A question and its answer, on a stream of their own. So an earlier release, which lacks the protocol, just declines. */
import type { Connection, Stream } from "@libp2p/interface";
import { ANSWER_TIMEOUT_MS, MAX_MESSAGE_BYTES } from "./limits.ts";
import { frameOf, Link } from "./link.ts";

export const QUESTIONS_PROTOCOL = "/softbid/snapshot/1";

/** Nothing if no answer comes, whatever the reason. */
export async function ask(
  connection: Connection,
  question: Uint8Array,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  let stream: Stream | undefined;
  try {
    stream = await connection.newStream(QUESTIONS_PROTOCOL, { signal });
    const link = new Link(stream, MAX_MESSAGE_BYTES);
    link.send(frameOf(question));
    return await link.next(signal);
  } catch {
    return undefined;
  } finally {
    stream?.abort(new Error("done"));
  }
}

/** The asker ends the stream once it has read the answer. Without an answer, it is ended here. */
export async function answer(
  stream: Stream,
  answerOf: (question: Uint8Array) => Promise<Uint8Array | undefined>,
): Promise<void> {
  const signal = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
  const link = new Link(stream);
  const read = () => link.next(signal).catch(() => undefined);
  try {
    const question = await read();
    const bytes = question && (await answerOf(question));
    if (!bytes) return;
    link.send(frameOf(bytes));
    await read();
  } finally {
    stream.abort(new Error("done"));
  }
}
