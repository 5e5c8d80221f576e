import { asError } from "../../values/exceptions.js";
import type { TagStep } from "../analyse/plan.js";
import { SkipPageException } from "../runtime/exceptions.js";
import type { StateKey } from "../tags/behaviour.js";
import { quoted } from "./code-writer.js";
import type { Block, Generator } from "./generator.js";

/** One use of a tag, about to be written. */
interface Call {
  readonly step: TagStep;
  /** The name of its attribute values. */
  readonly values: string;
  readonly block: Block;
  readonly generator: Generator;
}

type Kind<Name> = Extract<TagStep["behaviour"], { kind: Name }>;

const WRITE_RESULT = "if ($$result) $$page.write($$result);";

/** The control flow of each kind of tag. The body stands inline, so scriptlets can jump out of it. */
export function writeControlFlow(call: Call): void {
  const { behaviour } = call.step;
  switch (behaviour.kind) {
    case "constant":
      call.generator.writer.line(`$$page.write(${quoted(behaviour.text)});`);
      break;
    case "output":
      writeOutput(behaviour, call);
      break;
    case "condition":
      writeCondition(behaviour, call);
      break;
    case "loop":
      writeLoop(behaviour, call);
      break;
    case "wrap":
    case "capture":
      writeEnclosure(behaviour, call);
      break;
    case "catch":
      writeCatch(behaviour, call);
      break;
    case "classic":
      writeClassic(behaviour, call);
      break;
    case "simple":
      writeSimple(behaviour, call);
  }
}

function writeOutput({ render, endsPage }: Kind<"output">, call: Call): void {
  callHook(render, call);
  call.generator.writer.line(WRITE_RESULT);
  if (endsPage) call.generator.writer.line(call.generator.endPage(call.block));
}

function writeCondition({ test }: Kind<"condition">, call: Call): void {
  callHook(test, call);
  call.generator.writer.line("if ($$result)");
  call.generator.body(call.step, call.block);
}

function writeLoop({ start, provides }: Kind<"loop">, call: Call): void {
  const { generator, step, block } = call;
  callHook(start, call);
  const cursor = keepResult("cursor", generator);
  const rounds = () => writeRounds(cursor, call, () => generator.body(step, block));
  withFinally(
    generator,
    () => providing(provides, cursor, generator, rounds),
    () => generator.writer.line(`${cursor}.close?.();`),
  );
}

function writeEnclosure(hooks: Kind<"wrap" | "capture">, call: Call): void {
  const { generator, step, block } = call;
  const { writer } = generator;
  const { open, runsBody, close, release, provides } = hooks;
  if (open) callHook(open, call);
  const state = open ? keepResult("state", generator) : "undefined";

  const body = () => {
    if (step.body.length === 0) return;
    if (runsBody) writer.line(`if (${writer.refer(runsBody)}(${state})) {`);
    providing(provides, state, generator, () => generator.body(step, block));
    if (runsBody) writer.line("}");
  };
  const bodyAndClose = () => {
    const content = hooks.kind === "capture" ? generator.captured(body) : body();
    if (!close) return;
    generator.arrive(step.at);
    callHook(close, call, ...(content ? [`${content}.buffer`, state, content] : [state]));
    writer.line(WRITE_RESULT);
  };
  if (release) withFinally(generator, bodyAndClose, () => writer.line(`${writer.refer(release)}($$page, ${state});`));
  else bodyAndClose();
  if (hooks.endsPage) writer.line(generator.endPage(block));
}

function writeCatch({ finish }: Kind<"catch">, call: Call): void {
  const { writer } = call.generator;
  const caught = writer.variable("caught");
  writer.line(`let ${caught} = null;`, "try");
  call.generator.body(call.step, call.block);
  writer.line(
    "catch ($$error) {",
    `if ($$error instanceof ${writer.refer(SkipPageException)}) throw $$error;`,
    `${caught} = ${writer.refer(asError)}($$error);`,
    "}",
  );
  callHook(finish, call, caught);
}

function writeClassic({ start }: Kind<"classic">, call: Call): void {
  const { generator, step, block } = call;
  const { writer } = generator;
  callHook(start, call, block.parent);
  const run = keepResult("run", generator);
  writer.line("try {");
  writeRounds(run, call, () => generator.body(step, { ...block, parent: `${run}.handler` }));
  generator.call(`${run}.end()`);
  writer.line(`if (!$$result) ${generator.endPage(block)}`, "} catch ($$error) {");
  generator.call(`${run}.fail($$error)`);
  writer.line("} finally {");
  generator.call(`${run}.finish()`);
  generator.refreshOut();
  writer.line("}");
}

function writeSimple({ invoke }: Kind<"simple">, call: Call): void {
  const { generator, step, block } = call;
  const body = step.body.length === 0 ? "null" : generator.fragment(block, (inner) => generator.body(step, inner));
  callHook(invoke, call, body, block.parent);
}

function callHook(hook: unknown, { generator, values }: Call, ...more: string[]): void {
  generator.call(`${generator.writer.refer(hook)}(${["$$page", values, ...more].join(", ")})`);
}

function keepResult(purpose: string, { writer }: Generator): string {
  const name = writer.variable(purpose);
  writer.line(`const ${name} = $$result;`);
  return name;
}

function writeRounds(cursor: string, { generator, step }: Call, writeBody: () => void): void {
  generator.writer.line("for (;;) {");
  generator.arrive(step.at);
  generator.call(`${cursor}.next()`);
  generator.writer.line("if (!$$result) break;");
  writeBody();
  generator.writer.line("}");
}

function providing(key: StateKey<unknown> | undefined, state: string, generator: Generator, write: () => void): void {
  const { writer } = generator;
  if (!key) {
    write();
    return;
  }
  writer.line(`$$page.rendering.enter(${writer.refer(key)}, ${state});`);
  withFinally(generator, write, () => writer.line("$$page.rendering.leave();"));
}

function withFinally({ writer }: Generator, writeWork: () => void, writeCleanUp: () => void): void {
  writer.line("try {");
  writeWork();
  writer.line("} finally {");
  writeCleanUp();
  writer.line("}");
}
