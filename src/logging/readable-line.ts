interface LogRecord {
  readonly time: string;
  readonly level: string;
  readonly name: string;
  readonly pid: number;
  readonly requestId?: string;
  readonly msg?: string;
  readonly err?: { readonly stack?: string };
}

/** Rewrites one JSON log line for a person at a terminal. */
export function readableLine(json: string): string {
  const { time, level, name, pid: _, requestId, msg = "", err, ...fields } = JSON.parse(json) as LogRecord;
  const parts = [
    time.slice(11, 23),
    level.toUpperCase().padEnd(5),
    requestId && `[${requestId}]`,
    `${name}:`,
    msg,
    ...Object.entries(fields).map(([field, value]) => `${field}=${JSON.stringify(value)}`),
  ];
  const text = parts.filter(Boolean).join(" ") + (err ? `\n${err.stack ?? JSON.stringify(err)}` : "");
  // Indenting keeps a visitor's line break from forging a log line.
  return `${text.replace(/\r\n?|\n/g, "\n    ")}\n`;
}
