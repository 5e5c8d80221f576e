// No framework can be faster than this: node:http sending prepared bytes.
import { createServer } from "node:http";
import { WORKLOADS } from "../support/workloads.js";

const pages = new Map(Object.values(WORKLOADS).map(({ path, recorded }) => [path, Buffer.from(recorded)]));

const server = createServer({ keepAliveTimeout: 72_000 }, (request, response) => {
  request.resume().on("end", () => {
    const page = pages.get(request.url);
    response.writeHead(200, { "Content-Type": "text/html;charset=UTF-8", "Content-Length": page.length }).end(page);
  });
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
