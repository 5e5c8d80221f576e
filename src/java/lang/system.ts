import { homedir, type as osName, tmpdir } from "node:os";
import { delimiter, sep } from "node:path";
import { currentEnvironment } from "../../app/environment.js";
import { getLogger } from "../../logging/get-logger.js";
import type { long } from "../../values/java-types.js";
import { PrintWriter, Writer } from "../io/writers.js";
import { Properties } from "../util/properties.js";

/** Sends each finished line to a logger. */
class LogWriter extends Writer {
  #unfinished = "";

  constructor(
    private readonly name: string,
    private readonly level: "info" | "warn",
  ) {
    super();
  }

  write(text: string): void {
    this.#unfinished += text;
    if (text.includes("\n") || this.#unfinished.length > 8192) this.flush();
  }

  override flush(): void {
    if (this.#unfinished.trim() !== "") getLogger(this.name)[this.level](this.#unfinished.trimEnd());
    this.#unfinished = "";
  }
}

/** What a JVM has once, each application has for itself. */
class Runtime {
  readonly out = new PrintWriter(new LogWriter("System.out", "info"));
  readonly err = new PrintWriter(new LogWriter("System.err", "warn"));
  readonly properties = new Properties();

  constructor() {
    const standard = {
      "file.encoding": "UTF-8",
      "file.separator": sep,
      "java.io.tmpdir": tmpdir(),
      "java.version": "17",
      "line.separator": "\n",
      "os.name": osName(),
      "path.separator": delimiter,
      "user.dir": process.cwd(),
      "user.home": homedir(),
    };
    this.properties.putAll(Object.entries(standard));
  }
}

const runtimes = new WeakMap<object, Runtime>();

function runtime(): Runtime {
  const owner = currentEnvironment() ?? process;
  const known = runtimes.get(owner) ?? new Runtime();
  runtimes.set(owner, known);
  return known;
}

export const System = {
  get out(): PrintWriter {
    return runtime().out;
  },

  get err(): PrintWriter {
    return runtime().err;
  },

  currentTimeMillis: (): long => BigInt(Date.now()),
  nanoTime: (): long => process.hrtime.bigint(),
  getenv: (name: string): string | null => (Object.hasOwn(process.env, name) ? (process.env[name] ?? null) : null),
  getProperties: (): Properties => runtime().properties,
  setProperty: (key: string, value: string): string | null =>
    runtime().properties.setProperty(key, value) as string | null,
  clearProperty: (key: string): string | null => runtime().properties.remove(key) as string | null,

  /** Environment variables stand in for `-D`: `db.url` is also looked up as `DB_URL`. */
  getProperty(key: string, fallback: string | null = null): string | null {
    return runtime().properties.getProperty(key) ?? System.getenv(key.toUpperCase().replace(/\W/g, "_")) ?? fallback;
  },
};

export function sleep(milliseconds: long): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Number(milliseconds)));
}
