import { MultiMap } from "../model/multi-map.js";
import { problems } from "../problems.js";
import type { Cause, MigrationReport, Readiness, Share } from "./build-report.js";

export const REPORT_FILE = "MIGRATION.md";

const START_UP =
  "A listener, filter, plug-in or bean whose class is missing stops the start. Replace it, or remove its entry.";
const LINES_ON_SCREEN = 10;

export function summaryOf(report: MigrationReport): string {
  const { causes, review, components } = report;
  const reviewed = Array.from(
    MultiMap.grouping(review, ({ code }) => code),
    ([code, all]) => `  ${code}: ${all.length}`,
  );
  const blocked = components.filter(({ ready }) => !ready).map(({ name }) => `  ${name}`);
  return [
    ...figuresOf(report),
    ...section("Left as Java:", shortened(causes.map((cause) => `  ${cause.cause}: ${extentOf(cause)}`))),
    ...section("Other configured classes that are not ready:", shortened(blocked)),
    ...section("To review:", reviewed),
  ].join("\n");
}

export function markdownOf(report: MigrationReport): string {
  const { mappings, components, causes, review } = report;
  const places = causes.flatMap((cause) => [
    "",
    `### ${cause.cause}`,
    "",
    `${extentOf(cause)}.`,
    "",
    ...cause.places.map(({ file, line, reason }) => `- \`${file}:${line}\`: ${reason}`),
  ]);
  const reviewed = Array.from(MultiMap.grouping(review, ({ code }) => code)).flatMap(([code, all]) => [
    "",
    `### ${code}`,
    "",
    problems.meanings[code as keyof typeof problems.meanings],
    "",
    ...all.map(({ file, line, message }) => `- \`${file}:${line}\`: ${message}`),
  ]);
  const marker = "Search the code for `untranslated`. Each place keeps its Java, and throws when it is reached.";
  return [
    "# Migration report",
    "",
    ...figuresOf(report).map((figure) => `- ${figure}`),
    "",
    "Files and lines are those of the Java project.",
    ...section("## Mappings", readinessTable(mappings)),
    ...section(
      "## Listeners, filters, servlets, plug-ins and beans",
      components.length > 0 ? ["", START_UP, ...readinessTable(components)] : [],
    ),
    ...section("## Left as Java", places.length > 0 ? ["", marker, ...places] : []),
    ...section("## To review", reviewed),
    "",
  ].join("\n");
}

function shortened(lines: readonly string[]): string[] {
  const more = lines.length - LINES_ON_SCREEN;
  return more > 0 ? [...lines.slice(0, LINES_ON_SCREEN), `  and ${more} more`] : [...lines];
}

function figuresOf({ methods, pages, mappings }: MigrationReport): string[] {
  const ready = { total: mappings.length, translated: mappings.filter((mapping) => mapping.ready).length };
  return [
    `Methods translated: ${shareOf(methods)}`,
    `Pages with Java translated: ${shareOf(pages)}`,
    `Mappings ready: ${shareOf(ready)}`,
  ];
}

/** Rounds down, so that 100% means all. */
function shareOf({ total, translated }: Share): string {
  return total === 0 ? "none to do" : `${translated} of ${total} (${Math.floor((translated / total) * 1000) / 10}%)`;
}

function extentOf({ places, blockedMappings }: Cause): string {
  return `${counted(places.length, "place")}, blocking ${counted(blockedMappings, "mapping")}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function readinessTable(entries: readonly Readiness[]): string[] {
  const rows = entries.map(
    ({ name, ready, blockedBy }) => `| \`${name}\` | ${ready ? "ready" : blockedBy.join("; ")} |`,
  );
  return rows.length === 0 ? [] : ["", "| name | ready, or blocked by |", "| --- | --- |", ...rows];
}

function section(heading: string, body: readonly string[]): string[] {
  return body.length === 0 ? [] : ["", heading, ...body];
}
