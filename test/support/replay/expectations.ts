import { expect } from "vitest";
import type { Reply } from "../client.js";
import { detailsOf, type Step } from "./cases.js";
import { TOKEN } from "./visitor.js";

/** One answer of the reference, from `recorded.json`. Any other key is the name of a header. */
export interface Recording {
  readonly status: number;
  readonly location?: string;
  readonly type?: string;
  readonly body?: readonly string[];
}

export function expectRecorded(reply: Reply, recording: Recording, step: Step, url: string): void {
  const steady = (text: string) => text.replace(TOKEN, "$1TOKEN").replaceAll(new URL(url).host, "HOST");
  const type = (reply.headers["content-type"] ?? "").replace(/[\s"]/g, "").toLowerCase();
  const observe = (key: string) => {
    if (key === "status") return reply.status;
    if (key === "body") return steady(reply.text).split("\n");
    if (key === "location")
      return reply.headers.location && steady(new URL(reply.headers.location, url + step.path).href);
    // A type that was recorded without a charset may gain one.
    if (key === "type") return recording.type.includes("charset") ? type : type.split(";")[0];
    const values = [reply.headers[key] ?? []].flat().filter((value) => !value.startsWith("JSESSIONID="));
    return values.map(steady).join(", ");
  };
  const observed = Object.fromEntries(Object.keys(recording).map((key) => [key, observe(key)]));
  expect(observed, describe(step)).toEqual(recording);
}

export function expectStated(reply: Reply, step: Step): void {
  const headerLines = Object.entries(reply.headers).map(([name, value]) => `${name}: ${value}`.toLowerCase());
  const where = describe(step);
  const checks: Record<string, (value: string) => void> = {
    status: (value) => expect(value.split("|"), where).toContain(String(reply.status)),
    text: (value) => expect(reply.text, where).toContain(value),
    "no-text": (value) => expect(reply.text, where).not.toContain(value),
    header: (value) => expect(headerLines.join("\n"), where).toContain(value.toLowerCase()),
    "no-header": (value) => expect(headerLines.join("\n"), where).not.toContain(value.toLowerCase()),
    "no-header-name": (value) => expect(Object.keys(reply.headers), where).not.toContain(value.toLowerCase()),
  };
  for (const line of detailsOf(step, "expect")) {
    const [, kind, value] = /^(\S+) (.*)$/.exec(line);
    checks[kind](value);
  }
}

function describe({ method, path }: Step): string {
  return `${method} ${path.slice(0, 100)}`;
}
