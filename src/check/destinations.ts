import { posix } from "node:path";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Position } from "../diagnostics/source-file.js";
import type { Destination } from "../inspect/application/navigator.js";
import type { Module } from "../inspect/application/read-module.js";
import { problems } from "./problems.js";
import { codeMentions, type Subject } from "./subject.js";

/** The hooks with which an application can send a request to where its configuration does not. */
const REROUTING = ["processPath(", "processMapping(", "processForwardConfig(", "doForward("];

/** Undefined if something is there. */
export function problemWith(
  destination: Destination,
  at: Position,
  subject: Subject,
  severity: Severity = "error",
): Diagnostic | undefined {
  const { path } = destination;
  if (destination.kind === "action" && destination.mapping === null) {
    const { config } = destination.module;
    const paths = config.findActionConfigs().map((mapping) => mapping.getPath());
    const place = config.getPrefix() === "" ? "" : ` in the module "${config.getPrefix()}"`;
    const message = `There is no action "${path}"${place}.${didYouMean(path, paths)}`;
    const isSure =
      config.unknownMapping() === null &&
      !mayReroute(destination.module, subject) &&
      !mayBeFiltered(destination, subject);
    return problems[isSure ? severity : "warning"]("unknown-action", at, message);
  }
  if (destination.kind === "file" && !destination.exists) {
    const { files } = subject;
    const namesake = files.filter((file) => posix.basename(file) === posix.basename(path));
    const hint =
      namesake.length === 1
        ? ` Did you mean "${namesake[0]}"?`
        : didYouMean(
            path,
            files.filter((file) => posix.extname(file).slice(0, 3) === posix.extname(path).slice(0, 3)),
          );
    const isSure =
      !subject.modules.some((module) => mayReroute(module, subject)) && !mayBeFiltered(destination, subject);
    return problems[isSure ? severity : "warning"]("missing-page", at, `There is no file "${path}".${hint}`);
  }
  return undefined;
}

export function mayReroute({ config }: Module, subject: Subject): boolean {
  const processor = config.getControllerConfig().getProcessorClass();
  if (processor.startsWith("org.apache.struts.")) return false;
  return subject.classes.fileOf(processor) === undefined || REROUTING.some((hook) => codeMentions(subject, hook));
}

/** A filter can answer a path at which nothing stands, as one for logging out often does. */
function mayBeFiltered({ kind, path }: Destination, subject: Subject): boolean {
  if (subject.environment.web.filters.length === 0) return false;
  return (kind === "file" && !isPage(path)) || codeMentions(subject, `"${path}`);
}

export function unknownModule(prefix: string, at: Position, { modules }: Subject): Diagnostic {
  const prefixes = modules.map(({ config }) => config.getPrefix());
  return problems.warning("unknown-module", at, `There is no module "${prefix}".${didYouMean(prefix, prefixes)}`);
}

/** Other files, such as images, are often made by a build or served by a proxy. */
export function isPage(path: string): boolean {
  return /\.jsp[xf]?$/.test(path);
}
