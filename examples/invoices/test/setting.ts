import { fileURLToPath } from "node:url";
import type { TestApp } from "kingpost/testing";
import { afterAll, beforeAll, vi } from "vitest";

export const FOLDER = fileURLToPath(new URL("..", import.meta.url));
export const DEMO = { username: "demo", password: "kingpost" };

/** Stops the calendar, from which the samples also count their dates. */
export function fixToday(instant = "2031-03-14T12:00:00Z") {
  beforeAll(() => void vi.setSystemTime(instant));
  afterAll(() => void vi.useRealTimers());
}

export async function loggedIn(app: TestApp, headers = {}) {
  const visitor = app.visitor(headers);
  await (await visitor.get("/")).form("loginForm").fill(DEMO).submit();
  return visitor;
}
