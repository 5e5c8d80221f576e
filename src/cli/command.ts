/** One verb of the `kingpost` command. Its work is imported when it runs, so that each verb loads only its own. */
export interface Command {
  /** Such as `serve <app>`. */
  readonly usage: string;
  readonly description: string;
  /** Descriptions by flag, such as `--port <number>`. */
  readonly options: Readonly<Record<string, string>>;
  /** Gives the exit status. A server gives it once it is listening, and goes on. */
  run(parameters: readonly string[], options: Readonly<Record<string, unknown>>): Promise<number>;
}
