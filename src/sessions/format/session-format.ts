import { type Environment, runAs } from "../../app/environment.js";
import { ApplicationClasses } from "./application-classes.js";
import { Describer } from "./describer.js";
import { parseDocument } from "./document.js";
import type { SessionAttributeError } from "./errors.js";
import { GraphReader } from "./graph-reader.js";
import { GraphWriter } from "./graph-writer.js";
import { Registry } from "./registry.js";

export interface Written {
  /** Holds the attributes that could be stored. Equal attributes give equal text. */
  readonly text: string;
  readonly failures: readonly SessionAttributeError[];
}

export interface Restored {
  readonly attributes: Map<string, unknown>;
  readonly failures: readonly SessionAttributeError[];
}

/** Turns the attributes of one application's sessions into text, and back. */
export class SessionFormat {
  readonly #registry = new Registry();
  readonly #classes: ApplicationClasses;
  readonly #describer: Describer;

  constructor(private readonly environment: Environment) {
    this.#classes = new ApplicationClasses(environment.classes);
    this.#describer = new Describer(this.#registry, this.#classes);
  }

  write(attributes: ReadonlyMap<string, unknown>): Promise<Written> {
    const { environment } = this;
    return runAs({ environment }, () => new GraphWriter(this.#describer, this.#classes).write(attributes));
  }

  /** Fails only if the text as a whole is damaged or of an unknown version. */
  async read(text: string): Promise<Restored> {
    const { environment } = this;
    const reader = new GraphReader(parseDocument(text), this.#registry, this.#classes, environment);
    return runAs({ environment }, () => reader.read());
  }
}
