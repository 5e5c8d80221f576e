import { type ClassSymbol, createMethod, type MethodSymbol, syntheticVariable } from "../model/symbols.js";
import { arrayOf, type JavaType, VOID } from "../model/types.js";
import { parseLiteral } from "../parse/literals.js";
import { type FindClass, SignatureReader } from "./signature-reader.js";

const PARTS = /^(.*?)(?: = (.+?))?(?: => (.+?))?(?: ~> (.+))?$/;
const MODIFIERS = ["protected", "static", "async", "hook"];

interface Overload {
  readonly types: readonly JavaType[];
  readonly varargs: boolean;
}

/** Adds the fields, methods or constructors that one line stands for. */
export function readMember(owner: ClassSymbol, line: string, findClass: FindClass): void {
  const [, signature = "", constant, template, asyncTemplate] = PARTS.exec(line) ?? [];
  const reader = new SignatureReader(signature, findClass, owner.typeParameters);
  const modifiers = new Set(MODIFIERS.filter((modifier) => reader.take(modifier)));
  const typeParameters = reader.typeParameters();
  const isConstructor = reader.take("new");
  const type = isConstructor ? VOID : reader.type();
  const names = isConstructor ? [owner.name] : reader.list(() => reader.list(() => reader.name(), "|")).flat();
  const overloads = reader.take("(") ? readOverloads(reader) : undefined;
  reader.end();

  for (const name of names) {
    const visibility = modifiers.has("protected") ? "protected" : "public";
    const isStatic = modifiers.has("static");
    const member = {
      name,
      owner,
      visibility,
      static: isStatic,
      template: template?.replaceAll("$name", name),
    } as const;
    if (!overloads) {
      const value = constant === undefined ? undefined : parseLiteral(constant);
      owner.fields.push({ ...member, kind: "field", type, final: isStatic, constant: value });
    }
    for (const { types, varargs } of overloads ?? []) {
      const method = createMethod({
        ...member,
        kind: isConstructor ? "constructor" : "method",
        typeParameters,
        parameters: types.map((parameterType, index) => syntheticVariable(`value${index + 1}`, parameterType)),
        varargs,
        returns: type,
        abstract: isCalledByLambdas(owner, isStatic),
        waits: (["async", "hook"] satisfies MethodSymbol["waits"][]).find((mark) => modifiers.has(mark)),
        asyncTemplate: asyncTemplate?.replaceAll("$name", name),
      });
      (isConstructor ? owner.constructors : owner.methods).push(method);
    }
  }
}

/** Every method of an interface, but only the first of a function, unless that inherits the one that calls it. */
function isCalledByLambdas(owner: ClassSymbol, isStatic: boolean): boolean {
  if (isStatic || owner.kind === "class") return false;
  const inherits = owner.interfaces.some(({ symbol }) => symbol.kind === "function");
  return owner.kind === "interface" || (!inherits && !owner.methods.some(({ abstract }) => abstract));
}

function readOverloads(reader: SignatureReader): Overload[] {
  let open: Overload[] = [{ types: [], varargs: false }];
  if (reader.take(")")) return open;
  const shorter: Overload[] = [];
  do {
    const choices = reader.list(() => reader.type(), "|");
    const varargs = reader.take("...");
    if (reader.take("?")) shorter.push(...open);
    open = open.flatMap(({ types }) =>
      choices.map((choice) => ({ types: [...types, varargs ? arrayOf(choice) : choice], varargs })),
    );
  } while (reader.take(","));
  reader.expect(")");
  return [...shorter, ...open];
}
