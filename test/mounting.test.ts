import express from "express";
import Fastify from "fastify";
import { createApp } from "kingpost";
import { expect, it, onTestFinished } from "vitest";
import { Client } from "./support/client.js";
import { listen } from "./support/server.js";

async function starter() {
  const app = await createApp("examples/starter", { contextPath: "/legacy" });
  onTestFinished(app.close);
  return app;
}

async function expectBothToServe(origin: string) {
  const client = new Client(origin);
  expect((await client.get("/api")).text).toBe("host");
  const login = await client.post("/legacy/login.do", { email: "demo@example.org", password: "kingpost" });
  expect(login.headers.location).toBe("/legacy/welcome.do");
  expect((await client.get(login.headers.location)).text).toContain("Welcome, demo@example.org");
}

it.each(["/", "/legacy"])("mounts in Express at %s", async (mountPath) => {
  const host = express();
  host.use(mountPath, await starter());
  host.get("/api", (_, response) => response.send("host"));
  const server = await listen(host);
  onTestFinished(server.close);
  await expectBothToServe(server.origin);
});

it("mounts in Fastify", async () => {
  const app = await starter();
  const host = Fastify();
  // This hook comes before Fastify reads the body.
  host.addHook("onRequest", (request, reply, next) => app(request.raw, reply.raw, next));
  host.get("/api", () => "host");
  onTestFinished(() => host.close());
  await expectBothToServe(await host.listen({ port: 0, host: "127.0.0.1" }));
});
