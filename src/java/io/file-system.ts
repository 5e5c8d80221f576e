import { FileNotFoundException, IOException } from "../lang/exceptions.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "No such file or directory",
  EISDIR: "Is a directory",
  ENOTDIR: "Not a directory",
  EACCES: "Permission denied",
};

/** Runs a call of `node:fs`, and fails as Java would. */
export function onFile<T>(path: string, call: (path: string) => T): T {
  try {
    return call(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const reason = REASONS[code];
    throw reason ? new FileNotFoundException(`${path} (${reason})`) : new IOException(message, error);
  }
}

/** Most methods of `java.io.File` answer a failure with a value. */
export function orElse<T>(fallback: T, call: () => T): T {
  try {
    return call();
  } catch {
    return fallback;
  }
}

export function succeeds(call: () => unknown): boolean {
  return orElse(false, () => {
    call();
    return true;
  });
}
