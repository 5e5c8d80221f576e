import type { RequestListener, Server, ServerResponse } from "node:http";
import { Server as NetServer, type Socket } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

/** Also the time that a request already on its way has to arrive. */
const SWEEP_MS = 100;

/** The open connections of a server, so that it can stop without cutting an answer short. */
export class Connections {
  readonly #latestResponses = new Map<Socket, ServerResponse | null>();
  #isDraining = false;

  constructor(
    private readonly server: Server,
    handle: RequestListener,
  ) {
    server.on("connection", (socket: Socket) => {
      this.#latestResponses.set(socket, null);
      socket.once("close", () => this.#latestResponses.delete(socket));
    });
    server.on("request", (request, response) => {
      this.#latestResponses.set(request.socket, response);
      if (this.#isDraining) response.shouldKeepAlive = false;
      handle(request, response);
    });
  }

  /** Accepts no more connections, and closes each open one once its last answer has left. */
  async drain(): Promise<void> {
    this.#isDraining = true;
    // The HTTP server's own `close` destroys a connection whose answer has been ended but is still being sent.
    NetServer.prototype.close.call(this.server);
    for (const response of this.#latestResponses.values()) {
      if (response && !response.headersSent) response.shouldKeepAlive = false;
    }
    while (this.#latestResponses.size > 0) {
      await pause(SWEEP_MS);
      for (const [socket, response] of this.#latestResponses) {
        if (response === null || response.writableFinished) socket.destroy();
      }
    }
  }
}
