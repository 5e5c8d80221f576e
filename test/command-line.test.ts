import { expect, it } from "vitest";
import { runCommand } from "./support/command.js";
import { writeFolder } from "./support/server.js";

const COMMANDS = ["init", "generate", "dev", "serve", "migrate", "check", "types", "routes", "graph"];

it("lists its commands", async () => {
  const { status, stdout } = await runCommand(["--help"]);
  expect([status, stdout.match(/(?<=^ {2})\w+(?= <)/gm)]).toEqual([0, COMMANDS]);
});

it.each(COMMANDS)("%s has --help", async (command) => {
  expect(await runCommand([command, "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`$ kingpost ${command} <`),
  });
});

it.each([
  ["", "A command is needed."],
  ["serv .", 'Did you mean "serve"?'],
  ["serve", "serve <app>"],
  ["serve . extra", "extra"],
  ["serve . --prot 80", "--prot"],
  ["serve . --port http", '--port must be a whole number from 0 to 65535, not "http".'],
  ["serve . --context app", "--context must be a path"],
  ["serve . --workers 0", "--workers must be a whole number above zero"],
  ["serve absent", '"absent" is not an application'],
  ["dev absent", '"absent" is not an application'],
  ["check absent", '"absent" is not an application'],
  ["migrate absent out", "is not a folder"],
  ["generate page Home", 'Cannot generate "page".'],
  ["init .", "is not empty"],
])("answers `kingpost %s` with one line and status 2", async (call, cause) => {
  const cwd = writeFolder({ "webapp/index.jsp": "" });
  const { status, stdout, stderr } = await runCommand(call.split(" ").filter(Boolean), { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^kingpost: .*\n$/);
  expect(stderr).toContain(cause);
});
