import { stop } from "esbuild";

const IDLE_MS = 500;

// esbuild is one child process for all applications, and holds its memory until it is stopped.
let running = 0;
let idleTimer: NodeJS.Timeout | undefined;

/** Every call of esbuild goes through here, so that its process ends when it is idle and no sooner. */
export async function withEsbuild<T>(work: () => Promise<T>): Promise<T> {
  running++;
  clearTimeout(idleTimer);
  try {
    return await work();
  } finally {
    if (--running === 0) idleTimer = setTimeout(stop, IDLE_MS).unref();
  }
}
