import { type Obstacle, reasonFor } from "../../model/obstacle.js";
import type { Call, Creation, Span } from "../../model/tree.js";
import { type Code, call, prefixed, primary } from "../code.js";
import type { Context } from "../context.js";

export function emitUntranslated(
  obstacle: Obstacle,
  { start, end }: Span,
  context: Context,
  marker = "untranslated",
): Code {
  const { unit, owner, member, names, gaps } = context;
  gaps.push({ obstacle, at: unit.positionAt(start), owner, member });
  return markerCall(names.runtime(marker), obstacle, unit.source.text.slice(start, end));
}

export function markerCall(marker: string, obstacle: Obstacle, source: string): Code {
  const java = source.replace(/\r\n?/g, "\n");
  const needsBackticks = /["\n]/.test(java);
  const text = needsBackticks ? `\`${java.replace(/[\\`]|\$\{/g, "\\$&")}\`` : JSON.stringify(java);
  return call(marker, primary(JSON.stringify(reasonFor(obstacle))), primary(text));
}

/** Awaits what `emitPromise` gives, or leaves the Java standing where nothing can wait for it. */
export function awaited(span: Span, context: Context, emitPromise: () => Code): Code {
  if (context.cannotWait) return emitUntranslated({ code: "cannot-wait", subject: context.cannotWait }, span, context);
  context.needs.async = true;
  return prefixed("await ", emitPromise());
}

export function cannotWaitIn(node: Call | Creation, context: Context): Code {
  const { owner, name } = node.method;
  return emitUntranslated({ code: "cannot-wait", subject: `${owner.fullName}.${name}()` }, node, context);
}
