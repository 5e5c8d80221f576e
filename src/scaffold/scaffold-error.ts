/** What was asked for cannot be written. Nothing has been changed. */
export class ScaffoldError extends Error {
  override readonly name = "ScaffoldError";
}
