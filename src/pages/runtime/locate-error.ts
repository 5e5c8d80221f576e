import type { Position } from "../../diagnostics/source-file.js";
import { SkipPageException } from "./exceptions.js";

/** Maps a place in generated code to one in a scripting element; undefined for the code of a tag. */
export type ScriptMap = (line: number, column: number) => Position | undefined;

const origins = new WeakMap<Error, Position>();

/** The innermost place in a page or tag file through which an error passed. */
export function pageOriginOf(error: Error): Position | undefined {
  return origins.get(error);
}

/**
 * Makes an error's stack name the page's file and line instead of generated code. The error itself
 * goes on unwrapped, because error pages and exception handlers choose by its class.
 */
export function locateError(thrown: unknown, running: Position, codeName: string, scripts: ScriptMap): unknown {
  if (!(thrown instanceof Error) || thrown instanceof SkipPageException) return thrown;
  const places: Position[] = [];
  const lines = (thrown.stack ?? String(thrown)).split("\n").map((frame) => {
    const start = frame.indexOf(`${codeName}:`);
    if (start < 0) return frame;
    const [line = 0, column = 0] =
      frame
        .slice(start + codeName.length)
        .match(/\d+/g)
        ?.map(Number) ?? [];
    const at = scripts(line, column) ?? running;
    places.push(at);
    return frameOf(at);
  });
  // The stack may have been cut short, or have begun in another turn of the event loop.
  if (places.length === 0) lines.push(frameOf(running));
  if (!origins.has(thrown)) origins.set(thrown, places[0] ?? running);
  Reflect.set(thrown, "stack", lines.join("\n"));
  return thrown;
}

function frameOf({ source, line, column }: Position): string {
  return `    at ${source.name}:${line}:${column}`;
}
