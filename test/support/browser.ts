import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { describe } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** `describe`, for tests that need Chromium. They are skipped without it, unless KINGPOST_TEST_REQUIRE_ALL is set. */
export function describeInBrowser(name: string, tests: () => void): void {
  const skips = !chromiumPath && !process.env.KINGPOST_TEST_REQUIRE_ALL;
  if (skips) process.stderr.write(`No Chromium was found on PATH or in CHROMIUM, so "${name}" is skipped.\n`);
  describe.skipIf(skips)(name, tests);
}

export function launchBrowser(): Promise<Browser> {
  if (!chromiumPath) throw new Error("No Chromium was found on PATH or in CHROMIUM.");
  return chromium.launch({ executablePath: chromiumPath, args: QUIET });
}
