import type { Socket } from "node:net";
import { createInterface } from "node:readline";

/** Answers each line of a client in turn, until it quits or hangs up. An answer of null is none. */
export async function converse(
  socket: Socket,
  answer: (verb: string, argument: string) => Promise<string | null>,
): Promise<void> {
  socket.on("error", () => socket.destroy());
  try {
    for await (const line of createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY })) {
      const [word = "", ...rest] = line.split(" ");
      const verb = word.toUpperCase();
      const text = await answer(verb, rest.join(" "));
      if (text !== null) socket.write(`${text}\r\n`, "latin1");
      if (verb === "QUIT") socket.end();
    }
  } catch {
    socket.destroy();
  }
}
