import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const BUILT = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export interface Outcome {
  /** The exit status, or the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Running {
  readonly process: ChildProcess;
  readonly ended: Promise<Outcome>;
  /** Waits until what the command has printed, on either stream, matches. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
}

export interface Launch {
  readonly env?: Record<string, string>;
  readonly cwd?: string;
}

/** Starts the built `kingpost` command, or the one in KINGPOST_TEST_COMMAND. It is killed when the test ends. */
export function startCommand(parameters: readonly string[], { env, cwd }: Launch = {}): Running {
  const [program, ...leading] = process.env.KINGPOST_TEST_COMMAND?.split(" ") ?? [process.execPath, BUILT];
  const child = spawn(program, [...leading, ...parameters], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      child.emit("printed");
    });
  }
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => resolve({ status: signal ?? status, ...output }));
  });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });

  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (match) resolve(match);
        else child.once("printed", look);
      };
      look();
      ended.then(({ status, stderr }) => reject(new Error(`The command ended (${status}): ${stderr}`)), reject);
    });
  return { process: child, ended, printed };
}

export function runCommand(parameters: readonly string[], launch?: Launch): Promise<Outcome> {
  return startCommand(parameters, launch).ended;
}

/** Starts `serve` or `dev` on a free port. The URL has no slash at its end. */
export async function startServing(parameters: readonly string[], launch?: Launch): Promise<Running & { url: string }> {
  const running = startCommand([...parameters, "--port", "0"], launch);
  const [, url] = await running.printed(/ at (http:\S+)\/\s/);
  return { ...running, url };
}
