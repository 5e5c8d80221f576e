import type { AttributeValue, TagStep } from "../analyse/plan.js";
import { quoted } from "./code-writer.js";
import type { Block, Generator } from "./generator.js";

/** Writes what computes a tag's attributes, and gives the name of the object that holds them all. */
export function writeValues({ constants, computed, dynamic }: TagStep, block: Block, generator: Generator): string {
  const { writer } = generator;
  const shared = writer.refer(constants);
  if (computed.length + dynamic.length === 0) return shared;

  const pairOf = (attribute: AttributeValue) => [quoted(attribute.name), writeValue(attribute, block, generator)];
  const properties = computed.map((attribute) => pairOf(attribute).join(": "));
  const entries = dynamic.map((attribute) => `[${pairOf(attribute).join(", ")}]`);
  // A page may have imported another class by the name of Map.
  if (entries.length > 0) properties.push(`dynamicAttributes: new ${writer.refer(Map)}([${entries.join(", ")}])`);
  const values = writer.variable("values");
  writer.line(`const ${values} = { ...${shared}, ${properties.join(", ")} };`);
  return values;
}

function writeValue({ source, at }: AttributeValue, block: Block, generator: Generator): string {
  const { writer } = generator;
  if (source.kind === "constant") return writer.refer(source.value);
  if (source.kind === "fragment") return generator.fragment(block, (inner) => generator.steps(source.steps, inner));

  generator.arrive(at);
  if (source.kind === "el") generator.call(`${writer.refer(source.evaluate)}($$page)`);
  else if (source.kind === "script") generator.evaluate(source.script);
  else writer.line(`$$result = ${generator.captured(() => generator.steps(source.steps, block))}.toPageText();`);
  const value = writer.variable("value");
  writer.line(`const ${value} = ${writer.refer(source.convert)}($$result);`);
  return value;
}
