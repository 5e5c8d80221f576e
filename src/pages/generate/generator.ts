import type { Position } from "../../diagnostics/source-file.js";
import { toPrintable } from "../../el/coerce.js";
import type { Script, Step, TagStep } from "../analyse/plan.js";
import { SkipPageException } from "../runtime/exceptions.js";
import type { ScriptingVariable } from "../tags/tag.js";
import { writeValues } from "./attribute-values.js";
import { type CodeWriter, quoted } from "./code-writer.js";
import { writeControlFlow } from "./control-flow.js";

/** What the generator needs to know about a unit's scripting elements. */
export interface Scripting {
  /** Whether any script could refer to a variable of this name. */
  mentions(name: string): boolean;
  /** The code of an expression, changed so that its value tells which parts of it are literals. */
  withAuthorship(script: Script, refer: (value: unknown) => string): Script;
}

/** Where in the generated function some steps stand. */
export interface Block {
  /** In a fragment or a tag file, `return` would not end the page. */
  readonly isPage: boolean;
  /** The code for the nearest of an application's own tags. */
  readonly parent: string;
  /** The scripting variables that are in sight. */
  readonly declared: Set<string>;
}

/**
 * Writes the statements of a render function. In them `$$page` is the page context, `$$at` the
 * place that is running, and `$$result` what a hook last returned.
 */
export class Generator {
  /** Every scripting variable that some tag sets. */
  readonly variables = new Set<string>();
  #fragmentDepth = 0;

  constructor(
    readonly writer: CodeWriter,
    private readonly scripting: Scripting | undefined,
    private readonly isAsync: boolean,
  ) {}

  steps(steps: readonly Step[], block: Block): void {
    for (const [index, step] of steps.entries()) {
      if (step.kind === "text") this.writer.line(`$$page.write(${quoted(step.text)});`);
      else if (step.kind === "tag") this.#tag(step, block);
      else if (step.kind === "el") this.#el(step);
      else if (step.kind === "expression") this.#expression(step.script);
      else this.#scriptlet(step.script, steps[index - 1]);
    }
  }

  /** Marks the place to which a failure from here on belongs. */
  arrive(at: Position): void {
    this.writer.moveTo(at);
    this.writer.line(`$$at = ${this.writer.refer(at)};`);
  }

  /** Calls a hook, and awaits its result only if that is a promise. */
  call(code: string): void {
    const wait = this.isAsync || this.#fragmentDepth > 0 ? "await" : "yield";
    this.writer.line(`$$result = ${code};`, `if ($$result instanceof Promise) $$result = ${wait} $$result;`);
  }

  evaluate(script: Script): void {
    this.writer.line("$$result = (");
    this.writer.script(this.scripting?.withAuthorship(script, (value) => this.writer.refer(value)) ?? script);
    this.writer.line(");");
  }

  /** Runs some steps into a buffer of their own, and gives the name of that buffer. */
  captured(write: () => void): string {
    const content = this.writer.variable("content");
    this.writer.line(`var ${content} = $$page.pushBodyAgain(${content});`, "try {");
    this.refreshOut();
    write();
    this.writer.line("} finally {", "$$page.popBody();");
    this.refreshOut();
    this.writer.line("}");
    return content;
  }

  /** Makes a function of some steps, and gives its name. */
  fragment(block: Block, write: (inner: Block) => void): string {
    const name = this.writer.variable("fragment");
    this.writer.line(`const ${name} = async ($$parent) => {`, "let $$result;");
    if (this.scripting?.mentions("out")) this.writer.line("let out = $$page.getOut();");
    this.#fragmentDepth++;
    write({ ...block, isPage: false, parent: "$$parent" });
    this.#fragmentDepth--;
    this.writer.line("};");
    return name;
  }

  refreshOut(): void {
    if (this.scripting?.mentions("out")) this.writer.line("out = $$page.getOut();");
  }

  endPage({ isPage }: Block): string {
    return isPage ? "return;" : `throw new ${this.writer.refer(SkipPageException)}();`;
  }

  /** A tag's body, as a block in which its variables are set. */
  body({ body, variables }: TagStep, outer: Block): void {
    const block = { ...outer, declared: new Set(outer.declared) };
    this.writer.line("{");
    this.refreshOut();
    this.#declare(this.#used(variables, "nested"), block);
    this.#assign(this.#used(variables, "nested", "at-begin"));
    // A scriptlet in the body may declare a variable of the same name.
    this.writer.line("{");
    this.steps(body, block);
    this.writer.line("}}");
  }

  #el({ evaluate, at }: Extract<Step, { kind: "el" }>): void {
    this.writer.line("{");
    this.arrive(at);
    this.call(`${this.writer.refer(evaluate)}($$page)`);
    this.writer.line(`$$page.print(${this.writer.refer(toPrintable)}($$result));`, "}");
  }

  #expression(script: Script): void {
    this.writer.line("{");
    this.arrive(script.at);
    this.evaluate(script);
    this.writer.line("$$page.print($$result);", "}");
  }

  #scriptlet(script: Script, previous: Step | undefined): void {
    // No statement may come between the halves of one, as in `<% switch (x) { %><% case 1: %>`.
    if (previous?.kind !== "scriptlet" && !/^\s*else\b/.test(script.code)) this.arrive(script.at);
    this.writer.script(script);
  }

  #tag(step: TagStep, block: Block): void {
    const lasting = this.#used(step.variables, "at-begin", "at-end");
    this.#declare(lasting, block);
    this.writer.line("{");
    const values = writeValues(step, block, this);
    this.arrive(step.at);
    writeControlFlow({ step, values, block, generator: this });
    this.#assign(lasting);
    this.writer.line("}");
  }

  #used(variables: readonly ScriptingVariable[], ...scopes: ScriptingVariable["scope"][]): ScriptingVariable[] {
    return variables.filter(
      ({ name, scope }) => scopes.includes(scope) && name !== "out" && this.scripting?.mentions(name),
    );
  }

  #declare(variables: readonly ScriptingVariable[], { declared }: Block): void {
    for (const { name, declare } of variables) {
      if (declare !== false && !declared.has(name)) this.writer.line(`let ${name} = null;`);
      declared.add(name);
      this.variables.add(name);
    }
  }

  #assign(variables: readonly ScriptingVariable[]): void {
    for (const { name } of variables) this.writer.line(`${name} = $$page.findAttribute(${quoted(name)});`);
  }
}
