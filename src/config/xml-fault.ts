import type { Position } from "../diagnostics/source-file.js";

/** Ends the reading of a file: what follows a fault in XML cannot be trusted. */
export class XmlFault extends Error {
  constructor(
    readonly code: "malformed-xml" | "refused-entity",
    readonly at: Position,
    message: string,
  ) {
    super(message);
  }
}
