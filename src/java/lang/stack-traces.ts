import { getLogger } from "../../logging/get-logger.js";
import type { int } from "../../values/java-types.js";
import type { Writer } from "../io/writers.js";

const FRAME = /^\s+at (?:async |new )?(?:(?:(\S+)\.)?(\S+) \()?(.*?):(\d+):\d+\)?$/gm;

export class StackTraceElement {
  constructor(
    private readonly className: string,
    private readonly methodName: string,
    private readonly fileName: string,
    private readonly lineNumber: int,
  ) {}

  getClassName(): string {
    return this.className;
  }

  getMethodName(): string {
    return this.methodName;
  }

  getFileName(): string {
    return this.fileName;
  }

  getLineNumber(): int {
    return this.lineNumber;
  }

  toString(): string {
    return `${this.className}.${this.methodName}(${this.fileName}:${this.lineNumber})`;
  }
}

export function stackTraceOf(error: Error): StackTraceElement[] {
  return Array.from((error.stack ?? "").matchAll(FRAME), ([, type = "", method = "", file = "", line]) => {
    return new StackTraceElement(type, method, file.replace(/^.*[/\\]/, ""), Number(line));
  });
}

export function stackTraceText(error: Error): string {
  const chain = new Set<Error>();
  for (let link: unknown = error; link instanceof Error && !chain.has(link); link = link.cause) chain.add(link);
  const describe = (link: Error) => `${[link, ...stackTraceOf(link)].join("\n\tat ")}\n`;
  return Array.from(chain, describe).join("Caused by: ");
}

/** Without a writer, the trace goes to the log. */
export function printStackTrace(error: Error, writer?: Writer): void {
  if (writer) writer.write(stackTraceText(error));
  else getLogger("System.err").error({ err: error }, String(error));
}
