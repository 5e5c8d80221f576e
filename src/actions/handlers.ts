import { type MemberDeclaration, ownMembersOf, type TypeAnnotation } from "../beans/declarations.js";
import { ActionMapping } from "../config/action-mapping.js";
import type { ActionResult } from "../controller/action.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";

export type HandlerArguments<Form = unknown> = [
  mapping: ActionMapping,
  form: Form,
  request: HttpRequest,
  response: HttpResponse,
];

/** These have a handler's signature, but would dispatch again. */
const RESERVED = new Set(["execute", "perform"]);
const NOT_FORWARDS = new Set(["string", "number", "boolean", "bigint", "int", "long", "double", "Array", "Map"]);

const handlerNames = new WeakMap<object, ReadonlySet<string>>();

/** Calls a method that a request has named. Only a public method with the signature of `execute` can be named. */
export function callHandler(action: object, name: string, handlerArguments: HandlerArguments): ActionResult {
  if (!handlersOf(action.constructor).has(name)) {
    throw new HttpError(404, `The action "${handlerArguments[0].getPath()}" has no public method of that name.`);
  }
  return Reflect.apply(Reflect.get(action, name), action, handlerArguments);
}

export function handlersOf(type: object): ReadonlySet<string> {
  let names = handlerNames.get(type);
  if (!names) {
    const parent: object | null = Object.getPrototypeOf(type);
    const methods = (ownMembersOf(type) ?? []).filter((member) => member.kind === "method" && !member.static);
    const inherited = [...(parent ? handlersOf(parent) : [])].filter((name) =>
      methods.every((own) => own.name !== name),
    );
    names = new Set([...inherited, ...methods.filter(isHandler).map(({ name }) => name)]);
    handlerNames.set(type, names);
  }
  return names;
}

/** A handler may leave out parameters at the end, but not the mapping. What is not annotated counts in its favour. */
function isHandler({ name, hidden, type, parameters = [] }: MemberDeclaration): boolean {
  const [mapping, form, request, response, ...others] = parameters;
  if (hidden || RESERVED.has(name) || !mapping || others.length > 0 || NOT_FORWARDS.has(type?.name ?? "")) return false;
  const fits = (parameter: TypeAnnotation | undefined, wanted: string) =>
    !parameter || parameter.name === "unknown" || parameter.name === wanted;
  const takesMapping = fits(mapping, "ActionMapping") || Object(mapping.resolve?.()).prototype instanceof ActionMapping;
  return takesMapping && form?.name !== "HttpRequest" && fits(request, "HttpRequest") && fits(response, "HttpResponse");
}
