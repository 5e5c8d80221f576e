import { posix } from "node:path";
import { currentEnvironment, type Environment } from "../../app/environment.js";
import { constructed } from "../../values/construction.js";
import { FileInputStream, type InputStream } from "../io/input-streams.js";
import { className } from "../language/classes.js";
import type { Unchecked } from "../language/untranslated.js";
import type { JavaClass } from "./class-of.js";
import { ClassNotFoundException, IllegalStateException, InstantiationException } from "./exceptions.js";

export function runningApplication(): Environment {
  const environment = currentEnvironment();
  if (environment === undefined) throw new IllegalStateException("This works only inside a running application.");
  return environment;
}

/** The `java.net.URL` of a file in the application. */
export class ResourceUrl {
  constructor(private readonly path: string) {}

  getPath(): string {
    return this.path;
  }

  openStream(): InputStream {
    return new FileInputStream(this.path);
  }

  toString(): string {
    return `file:${this.path}`;
  }
}

const DRIVER_NAME = /^(?:com|org|net|oracle|sun|weblogic)\..*(?:Driver|JDBC)$/;

/** What `Class.forName` gives for a JDBC driver. Connections are made without it. */
export class JdbcDriver {}

class UnloadedClass {
  constructor(readonly name: string) {}
}

/** The class loader of whichever application is running. A class given as `base` makes a path relative to it. */
export const ClassPath = {
  getResource(path: string, base?: JavaClass): ResourceUrl | null {
    const folder = base === undefined ? "" : posix.dirname(className(base).replaceAll(".", "/"));
    const whole = posix.resolve("/", folder, path);
    const root = runningApplication().classes.classPath.find((known) => known.isFile(whole) || known.isFolder(whole));
    return root ? new ResourceUrl(root.locate(whole)) : null;
  },

  getResourceAsStream(path: string, base?: JavaClass): InputStream | null {
    return ClassPath.getResource(path, base)?.openStream() ?? null;
  },

  resourceOf: (type: JavaClass, path: string): ResourceUrl | null => ClassPath.getResource(path, type),
  streamOf: (type: JavaClass, path: string): InputStream | null => ClassPath.getResourceAsStream(path, type),

  /** Does not wait, because static initialisers call it. A class that is not yet loaded is loaded by `newInstance`. */
  forName(name: string): JavaClass {
    const { classes } = runningApplication();
    if (classes.fileOf(name)) return classes.loaded(name) ?? new UnloadedClass(name);
    if (DRIVER_NAME.test(name.trim())) return JdbcDriver;
    if (name.startsWith("java.")) return new UnloadedClass(name);
    throw new ClassNotFoundException(name);
  },

  async newInstance(given: JavaClass): Promise<Unchecked> {
    const type = given instanceof UnloadedClass ? await runningApplication().classes.load(given.name) : given;
    if (typeof type !== "function") throw new InstantiationException(className(given));
    return constructed(new type());
  },
};

export type ClassPath = typeof ClassPath;
