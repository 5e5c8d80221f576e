import type { Command } from "../command.js";

export const checkCommand: Command = {
  usage: "check <app>",
  description: "Find mistakes without running the application",
  options: {
    "--pitfalls": "Also advise on seven well-known faults of pages",
    "--json": "Print the findings as JSON",
  },
  async run([app = "."], { pitfalls, json }) {
    const { check } = await import("../../check/check.js");
    const { asJson, asText } = await import("../../check/print-findings.js");
    const findings = await check(app, { pitfalls: Boolean(pitfalls) });
    console.log(json ? asJson(findings) : asText(findings));
    return findings.some(({ severity }) => severity === "error") ? 1 : 0;
  },
};
