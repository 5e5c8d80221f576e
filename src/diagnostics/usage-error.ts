/** What was asked for does not exist or cannot be done. The command prints its one line, and exits with status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
