import { readFile, unlink, writeFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { isCustomerNumber } from "../model/Customer.js";
import { type LocalOptions, type LocalServer, serve, USER } from "./LocalServer.js";

const PATH = "/customers";
const STATUS_BY_FILE_ERROR: Readonly<Record<string, number>> = { ENOENT: 404, EEXIST: 409 };

type Answer = [status: number, json?: string];

/** A customer directory, with a JSON file for each customer. */
export function startHttp({ folder, password, tls }: LocalOptions): Promise<LocalServer> {
  const authorization = `Basic ${Buffer.from(`${USER}:${password}`).toString("base64")}`;
  const listener: RequestListener = async (request, response) => {
    const isKnown = request.headers.authorization === authorization;
    const [status, json] = isKnown ? await answer(request, join(folder, "http")).catch(failure) : [401];
    response.writeHead(status, { "content-type": "application/json" }).end(json);
  };
  return serve(
    tls ? createSecureServer(tls, listener) : createServer(listener),
    tls ? "https" : "http",
    password,
    PATH,
  );
}

async function answer(request: IncomingMessage, folder: string): Promise<Answer> {
  const { method, url = "" } = request;
  if (method === "POST" && url === PATH) {
    const json = await text(request);
    const { number = "" } = JSON.parse(json);
    if (!isCustomerNumber(number)) return [400];
    await writeFile(join(folder, `${number}.json`), json, { flag: "wx" });
    return [201, json];
  }

  const number = url.slice(PATH.length + 1);
  if (!url.startsWith(`${PATH}/`) || !isCustomerNumber(number)) return [404];
  const file = join(folder, `${number}.json`);
  if (method === "GET" || method === "HEAD") return [200, await readFile(file, "utf8")];
  if (method !== "DELETE") return [405];
  await unlink(file);
  return [204];
}

function failure({ code = "" }: NodeJS.ErrnoException): Answer {
  return [STATUS_BY_FILE_ERROR[code] ?? 500];
}
