import type { ClassOf } from "../../java/language/classes.js";
import { className } from "../../values/class-names.js";
import { asError } from "../../values/exceptions.js";
import type { ApplicationClasses } from "./application-classes.js";
import { type Describer, type Description, Unstorable } from "./describer.js";
import { type Document, FORMAT_VERSION, type Node, type Shape, type Value, writeScalar } from "./document.js";
import { SessionAttributeError } from "./errors.js";
import type { Written } from "./session-format.js";

/** An object, and the way by which it was first reached. */
interface Visit {
  readonly value: object | symbol;
  readonly parent: Visit | undefined;
  readonly part: number;
  description?: Description;
}

/** Writes the attributes of one session. An object that several of them share is written once. */
export class GraphWriter {
  readonly #visits: Visit[] = [];
  readonly #indexes = new Map<unknown, number>();
  readonly #nodes: Node[] = [];
  readonly #shapes: Shape[] = [];
  readonly #shapeIndexes = new Map<string, number>();

  constructor(
    private readonly describer: Describer,
    private readonly classes: ApplicationClasses,
  ) {}

  async write(attributes: ReadonlyMap<string, unknown>): Promise<Written> {
    const roots: Document[1] = [];
    const failures: SessionAttributeError[] = [];
    for (const [name, value] of [...attributes]) {
      const before = { nodes: this.#nodes.length, shapes: this.#shapes.length };
      try {
        const root = this.#refer(value, undefined, 0);
        await this.#writeWaiting();
        roots.push([name, root]);
      } catch (error) {
        failures.push(explain(name, this.#visits[this.#nodes.length], asError(error)));
        this.#undo(before);
      }
    }
    const document: Document = [FORMAT_VERSION, roots, this.#shapes, this.#nodes];
    return { text: JSON.stringify(document), failures };
  }

  async #writeWaiting(): Promise<void> {
    for (let visit = this.#visits[this.#nodes.length]; visit; visit = this.#visits[this.#nodes.length]) {
      if (typeof visit.value === "symbol") throw new Unstorable("a symbol");
      visit.description = this.describer.describe(visit.value);
      const { owner, head, fields, body } = visit.description;
      if (owner && !this.classes.hasFound(owner)) await this.#requireExported(owner);
      const parts = [...head, ...fields.map(([, value]) => value), ...body];
      const values = parts.map((part, index) => this.#refer(part, visit, index));
      this.#nodes.push([this.#shapeIndexOf(visit.description), ...values]);
    }
  }

  async #requireExported(type: ClassOf): Promise<void> {
    if ((await this.classes.find(className(type))) === type) return;
    throw new Unstorable(`of the class ${className(type) || "without a name"}, which no file under src/ exports`);
  }

  #refer(value: unknown, parent: Visit | undefined, part: number): Value {
    const scalar = writeScalar(value);
    if (scalar !== undefined) return scalar;
    const index = this.#indexes.get(value) ?? this.#visits.push({ value: value as object, parent, part }) - 1;
    this.#indexes.set(value, index);
    return [index];
  }

  #shapeIndexOf({ type, owner, head, fields }: Description): number {
    const shape: Shape = [type.name, owner ? className(owner) : null, head.length, ...fields.map(([name]) => name)];
    const key = JSON.stringify(shape);
    const index = this.#shapeIndexes.get(key) ?? this.#shapes.push(shape) - 1;
    this.#shapeIndexes.set(key, index);
    return index;
  }

  #undo({ nodes, shapes }: { nodes: number; shapes: number }): void {
    for (const { value } of this.#visits.splice(nodes)) this.#indexes.delete(value);
    for (const shape of this.#shapes.splice(shapes)) this.#shapeIndexes.delete(JSON.stringify(shape));
    this.#nodes.length = nodes;
  }
}

function explain(attribute: string, culprit: Visit | undefined, error: Error): SessionAttributeError {
  let path = "";
  for (let visit = culprit; visit?.parent?.description; visit = visit.parent) {
    path = labelOf(visit.parent.description, visit.part) + path;
  }
  const fault = error instanceof Unstorable ? `is ${error.message}` : `could not be read (${error.message})`;
  const advice = 'Keep data in the session, and list a field that need not be kept in "static transient".';
  return new SessionAttributeError(attribute, `cannot be stored: ${attribute}${path} ${fault}. ${advice}`);
}

function labelOf({ type, head, fields, body }: Description, part: number): string {
  if (part < head.length) return `.(${type.name})`;
  const field = fields[part - head.length];
  const index = part - head.length - fields.length;
  return field ? `.${field[0]}` : (type.label?.(index, body) ?? `[${index}]`);
}
