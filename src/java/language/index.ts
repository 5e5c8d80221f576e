/** What Java's own syntax needs at run time. Only translated code calls these. */
import type { MaybeAsync } from "../../values/maybe-async.js";

export { constructed, continueConstruction } from "../../values/construction.js";
export { doubleToString, floatToString, JavaDouble, JavaFloat } from "../../values/floating-point.js";
export { toText } from "../../values/to-text.js";
export * from "./arithmetic.js";
export * from "./arrays.js";
export * from "./boxes.js";
export * from "./casts.js";
export * from "./caught.js";
export * from "./classes.js";
export * from "./enums.js";
export * from "./monitors.js";
export * from "./page-servlet.js";
export * from "./untranslated.js";

/** A functional interface of which some implementation waits for a database. */
export type MayBlock<F> = F extends (...parameters: infer P) => infer R ? (...parameters: P) => MaybeAsync<R> : never;
