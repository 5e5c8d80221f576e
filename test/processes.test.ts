import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sharedStores } from "../src/sessions/fixtures/stores.js";
import { actionFile, strutsConfig } from "./support/actions.js";
import { Client } from "./support/client.js";
import { runCommand, startServing } from "./support/command.js";
import { listen, writeFolder } from "./support/server.js";

const PATIENTLY = { timeout: 45_000, interval: 50 };

const ACTIONS = {
  Pid: "say(process.pid);",
  Issue: "this.saveToken(request); say(request.getSession().getAttribute(kp.Globals.TRANSACTION_TOKEN_KEY));",
  Spend: `const isValid = this.isTokenValid(request);
    await new Promise((resolve) => setTimeout(resolve, 5));
    this.resetToken(request);
    say(isValid);`,
  Put: 'request.getSession().setAttribute("put " + request.getParameter("name"), true); say("put");',
  Names: 'say(request.getSession().getAttributeNames().filter((name) => name.startsWith("put ")).sort().join());',
  // Runs until the test makes a file.
  Hold: `const { existsSync } = await import("node:fs");
    request.getSession().setAttribute("put held", true);
    console.log("holding in " + process.pid + ";");
    while (!existsSync(request.getParameter("until"))) await new Promise((resolve) => setTimeout(resolve, 20));
    say("x".repeat(20_000_000));`,
};

function application(more = {}): string {
  const mappings = Object.keys(ACTIONS).map((name) => `<action path="/${name.toLowerCase()}" type="demo.${name}"/>`);
  const actions = Object.entries(ACTIONS).map(([name, body]) => actionFile(name, body));
  return writeFolder(Object.assign(strutsConfig(mappings.join("")), ...actions, more));
}

/** One visitor, whose requests go to each server in turn. */
async function visitorOf(urls: string[]) {
  const first = new Client(urls[0]);
  const token = (await first.get("/issue.do")).text;
  const cookie = `JSESSIONID=${first.cookies.get("JSESSIONID")}`;
  const post = (turn: number, path: string, form = {}) =>
    new Client(urls[turn % urls.length]).post(path, form, { cookie });
  return { token, post };
}

async function expectOneAtATime(urls: string[]) {
  const { token, post } = await visitorOf(urls);
  const turns = Array.from({ length: 50 }, (_, turn) => turn);
  const form = { "org.apache.struts.taglib.html.TOKEN": token };
  const answers = await Promise.all(turns.map((turn) => post(turn, "/spend.do", form)));
  expect(answers.map(({ text }) => text).sort()).toEqual([...Array(49).fill("false"), "true"]);

  await Promise.all(turns.map((turn) => post(turn, "/put.do", { name: turn })));
  expect((await post(0, "/names.do")).text.split(",")).toEqual(turns.map((turn) => `put ${turn}`).sort());
}

async function pidsAt(url: string): Promise<Set<string>> {
  const answers = await Promise.all(Array.from({ length: 8 }, () => new Client(url).get("/pid.do")));
  return new Set(answers.map(({ text }) => text));
}

for (const store of sharedStores) {
  it.skipIf(!store.available)(
    `two processes on ${store.name} take turns, and survive the death of one`,
    async () => {
      const scratch = await store.create();
      onTestFinished(scratch.drop);
      const folder = application();
      const env = { KINGPOST_SESSION_STORE: scratch.url };
      const servers = await Promise.all([0, 1].map(() => startServing(["serve", folder], { env })));
      const urls = servers.map(({ url }) => url);
      await expectOneAtATime(urls);

      const { post } = await visitorOf(urls);
      await post(0, "/put.do", { name: "acknowledged" });
      const cutOff = post(0, "/hold.do", { until: join(folder, "never") }).catch(({ code }) => code);
      await servers[0].printed(/holding/);
      servers[0].process.kill("SIGKILL");
      expect([await cutOff, (await post(1, "/names.do")).text]).toEqual(["ECONNRESET", "put acknowledged"]);
    },
    120_000,
  );
}

describe("workers", () => {
  async function startWorkers(folder: string) {
    const temporary = writeFolder({});
    const env = { TMPDIR: temporary, KINGPOST_LOG: "error" };
    const server = await startServing(["serve", folder, "--workers", "2"], { env });
    const sessions = join(temporary, String(readdirSync(temporary).find((name) => name.includes("sessions"))));
    return { ...server, sessions };
  }

  it("share their sessions with no set-up, are replaced, and leave nothing behind", async () => {
    const folder = application();
    const server = await startWorkers(folder);
    await vi.waitFor(async () => expect((await pidsAt(server.url)).size).toBe(2), PATIENTLY);
    await expectOneAtATime([server.url]);
    expect(statSync(server.sessions).mode & 0o777).toBe(0o700);

    const { post } = await visitorOf([server.url]);
    await post(0, "/put.do", { name: "acknowledged" });
    const cutOff = post(0, "/hold.do", { until: join(folder, "never") }).catch(({ code }) => code);
    const [, victim] = await server.printed(/holding in (\d+);/);
    process.kill(Number(victim), "SIGKILL");
    await server.printed(/is being replaced/);
    expect([await cutOff, (await post(0, "/names.do")).text]).toEqual(["ECONNRESET", "put acknowledged"]);
    await vi.waitFor(async () => expect((await pidsAt(server.url)).size).toBe(2), PATIENTLY);

    server.process.kill("SIGTERM");
    const { status, stdout } = await server.ended;
    expect([status, stdout.match(/is serving/g).length, existsSync(server.sessions)]).toEqual([0, 1, false]);
  }, 120_000);

  it("end and clean up when their primary is killed", async () => {
    const server = await startWorkers(application());
    server.process.kill("SIGKILL");
    // The workers hold the primary's output open.
    await server.ended;
    expect(existsSync(server.sessions)).toBe(false);
  });

  it("print a failure to start once", async () => {
    const folder = application({ "webapp/WEB-INF/struts-config.xml": "<struts-config><oops></struts-config>" });
    const { status, stdout, stderr } = await runCommand(["serve", folder, "--workers", "3", "--port", "0"]);
    const alone = await runCommand(["serve", folder, "--port", "0"]);
    expect([status, stdout, stderr]).toEqual([1, "", alone.stderr]);
    expect(stderr).toContain("struts-config.xml");
  });

  it("say that their port is in use", async () => {
    const rival = await listen(() => {});
    onTestFinished(rival.close);
    const { port } = new URL(rival.origin);
    const { status, stderr } = await runCommand(["serve", application(), "--workers", "2", "--port", port]);
    expect([status, stderr.match(/it is in use/g).length]).toEqual([1, 1]);
  });

  it("must be a whole number", async () => {
    const { status, stderr } = await runCommand(["serve", ".", "--workers", "many"]);
    expect([status, stderr]).toEqual([2, 'kingpost: --workers must be a whole number above zero, not "many".\n']);
  });
});

describe.each([
  ["one process", []],
  ["workers", ["--workers", "2"]],
])("SIGTERM to %s", (_name, flags) => {
  function getKeepingAlive(url: string): Promise<{ connection: string; length: number }> {
    const agent = new Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    return new Promise((resolve, reject) => {
      const read = async (response) => ({
        connection: response.headers.connection,
        length: Buffer.concat(await response.toArray()).length,
      });
      get(url, { agent }, (response) => resolve(read(response))).on("error", reject);
    });
  }

  it("finishes a running request, and does not wait for an idle connection", async () => {
    const folder = application();
    const server = await startServing(["serve", folder, ...flags]);
    await getKeepingAlive(`${server.url}/pid.do`);
    const running = getKeepingAlive(`${server.url}/hold.do?until=${join(folder, "go")}`);
    await server.printed(/holding/);
    server.process.kill("SIGTERM");
    await vi.waitFor(() => expect(new Client(server.url).get("/pid.do")).rejects.toThrow("ECONNREFUSED"), PATIENTLY);
    writeFileSync(join(folder, "go"), "");
    expect([await running, (await server.ended).status]).toEqual([{ connection: "close", length: 20_000_000 }, 0]);
  });

  it("gives up on a request at the deadline", async () => {
    const folder = application({ "kingpost.config.ts": "export default { limits: { shutdownSeconds: 1 } };" });
    const server = await startServing(["serve", folder, ...flags]);
    const running = getKeepingAlive(`${server.url}/hold.do?until=never`).catch(({ code }) => code);
    await server.printed(/holding/);
    server.process.kill("SIGTERM");
    expect([await running, (await server.ended).status]).toEqual(["ECONNRESET", 1]);
  });
});
