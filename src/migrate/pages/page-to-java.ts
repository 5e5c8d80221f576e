import { type AttributeNode, descendants, type ElementNode, type PageNode } from "../../pages/parse/nodes.js";
import { unquote } from "../../pages/parse/quoting.js";
import type { PageFile } from "../../pages/read/page-file.js";
import type { Unit } from "../../pages/read/read-unit.js";
import type { ScriptingVariable } from "../../pages/tags/tag.js";
import { PAGE_PART, TAG_BODY, TAG_VARIABLE } from "../resolve/statements/page-markers.js";
import type { ExtraInfo } from "./extra-info.js";
import { JavaText } from "./java-text.js";
import type { Inclusion, PageOutline, Part } from "./page-outline.js";

export const SERVICE_METHOD = "$$service";

const ALWAYS_IMPORTED = [
  "javax.servlet.*",
  "javax.servlet.http.*",
  "javax.servlet.jsp.*",
  "static javax.servlet.jsp.HttpJspPage.*",
];

const IMPLICIT_OBJECTS = `javax.servlet.http.HttpServletRequest request, javax.servlet.http.HttpServletResponse response,
  javax.servlet.http.HttpSession session, javax.servlet.ServletContext application, javax.servlet.ServletConfig config,
  javax.servlet.jsp.PageContext pageContext, javax.servlet.jsp.JspWriter out, Object page, Throwable exception`;

const JSP_CONTEXT = { name: "jspContext", className: "javax.servlet.jsp.PageContext" };

const JAVA_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const JAVA_TYPE = /^[\w.$]+(<[\w.$<>,?\s[\]]*>)?(\[\])*$/;

export function isJava(node: PageNode): boolean {
  if (node.kind === "element") return node.attributes.some(({ script }) => script);
  return node.kind === "scriptlet" || node.kind === "expression" || node.kind === "declaration";
}

/** Makes of a page what a JSP compiler would, but with markers in place of all that is not Java. */
export class PageToJava {
  readonly #unit: Unit;
  readonly #nodesOf: (file: PageFile) => readonly PageNode[];
  readonly #extraInfo: ReadonlyMap<string, ExtraInfo>;
  readonly #members = new JavaText();
  readonly #service = new JavaText();
  readonly #parts: Part[] = [];
  readonly #declarations: PageOutline["declarations"][number][] = [];

  constructor(unit: Unit, nodesOf: (file: PageFile) => readonly PageNode[], extraInfo: ReadonlyMap<string, ExtraInfo>) {
    this.#unit = unit;
    this.#extraInfo = extraInfo;
    this.#nodesOf = nodesOf;
  }

  outline(): PageOutline {
    const { main, sequence } = this.#unit.outline;
    const files = sequence.map((file) => this.#file(file));
    const imports = this.#unit.options.imports.map(({ name }) => name);
    const java = new JavaText();
    for (const name of [...ALWAYS_IMPORTED, ...imports]) {
      if (/^(static\s+)?[\w.]+\*?$/.test(name)) java.write(`import ${name};\n`);
    }
    java.write("class $$Page {\n");
    const declarations = this.#declarations.map((one) => ({ ...one, start: one.start + java.length }));
    java.append(this.#members);
    java.write(`void ${SERVICE_METHOD}(${IMPLICIT_OBJECTS}) {\n${declared(JSP_CONTEXT)}`);
    java.append(this.#service);
    java.write("}\n}\n");
    const positionAt = positionsIn(java, main);
    return {
      path: main.path,
      java: java.toSource(main.source.name),
      files,
      parts: this.#parts,
      declarations,
      imports,
      positionAt,
    };
  }

  /** In Java a tag file's attributes are variables too; here its scripts fetch those that they name. */
  #fetchAttributes({ source }: PageFile): void {
    const scripts = source.text.match(/<%[^@-].*?%>/gs)?.join("") ?? "";
    const words = new Set(scripts.match(/[\w$]+/g));
    for (const directive of this.#unit.outline.named("attribute")) {
      const name = directive.get("name") ?? "";
      const type =
        directive.get("fragment") === "true"
          ? "javax.servlet.jsp.tagext.JspFragment"
          : (directive.get("type") ?? "String");
      if (words.has(name) && JAVA_TYPE.test(type))
        this.#service.write(`${type} ${name} = (${type}) jspContext.getAttribute("${name}");\n`);
    }
  }

  #file(file: PageFile): Inclusion {
    const inclusion: Inclusion = { file, includes: [] };
    this.#part(inclusion, 0);
    if (this.#unit.outline.isTagFile && file === this.#unit.outline.main) this.#fetchAttributes(file);
    this.#nodes(this.#nodesOf(file), inclusion);
    return inclusion;
  }

  #nodes(nodes: readonly PageNode[], inclusion: Inclusion): void {
    for (const node of nodes) this.#node(node, inclusion);
  }

  #node(node: PageNode, inclusion: Inclusion): void {
    const { source, path } = inclusion.file;
    if (node.kind === "scriptlet") {
      this.#parts.at(-1)?.scriptlets.push(node);
      this.#service.copy(node, source);
    } else if (node.kind === "declaration") {
      this.#declarations.push({ inclusion, node, start: this.#members.length });
      this.#members.copy(node, source);
    } else if (node.kind === "directive") {
      const file = node.name === "include" ? this.#unit.outline.includedAt(path, node) : undefined;
      if (!file) return;
      inclusion.includes.push({ directive: node, inclusion: this.#file(file) });
      this.#part(inclusion, node.end);
    } else if (node.kind === "expression") this.#part(inclusion, node.end, [{ inclusion, node, inAttribute: false }]);
    else if (node.kind === "element") this.#element(node, inclusion);
    else if (node.kind !== "comment" && !this.#isTrimmed(node)) this.#part(inclusion, node.end);
  }

  #isTrimmed(node: PageNode): boolean {
    return node.kind === "text" && this.#unit.options.trimsWhitespace && node.text.trim() === "";
  }

  #element(element: ElementNode, inclusion: Inclusion): void {
    const values = element.attributes.flatMap(({ script }) =>
      script ? [{ inclusion, node: script, inAttribute: true }] : [],
    );
    const variables = this.#variablesOf(element);
    const mayMatter = (node: PageNode): boolean =>
      isJava(node) || node.kind === "directive" || (node.kind === "element" && this.#variablesOf(node).length > 0);
    if (Array.from(descendants(element.children)).some(mayMatter)) {
      this.#service.write(`${TAG_BODY}: {\n`);
      this.#part(inclusion, element.children[0]?.start ?? element.end, values);
      this.#declare(variables.filter(({ scope }) => scope !== "at-end"));
      this.#nodes(element.children, inclusion);
      this.#part(inclusion, element.end);
      this.#service.write("}\n");
    } else this.#part(inclusion, element.end, values);
    this.#declare(variables.filter(({ scope }) => scope !== "nested"));
  }

  #variablesOf({ name, attributes }: ElementNode): readonly ScriptingVariable[] {
    const isLiteral = ({ script, raw }: AttributeNode): boolean => !script && !raw.includes("${");
    const literals = attributes.filter(isLiteral).map((attribute) => [attribute.name, unquote(attribute.raw)]);
    const present = Object.fromEntries(attributes.map((attribute) => [attribute.name, undefined]));
    const written = { ...present, ...Object.fromEntries(literals) };
    const tag = this.#unit.tagNamed(name);
    const variables = [
      ...(tag?.variables?.(written) ?? []),
      ...(this.#extraInfo.get(tag?.extraInfoClass ?? "")?.(written) ?? []),
    ];
    return variables.filter((variable) => variable.declare !== false);
  }

  #declare(variables: readonly ScriptingVariable[]): void {
    this.#service.write(variables.map(declared).join(""));
  }

  #part(inclusion: Inclusion, end: number, values: Part["values"] = []): void {
    this.#service.write(`${PAGE_PART}(${this.#parts.length}`);
    for (const { node } of values) {
      this.#service.write(", (");
      this.#service.copy(node, inclusion.file.source);
      this.#service.write(")");
    }
    this.#service.write(");\n");
    this.#parts.push({ values, inclusion, end, scriptlets: [] });
  }
}

function declared({ name, className }: Pick<ScriptingVariable, "name" | "className">): string {
  const type = className.trim();
  return JAVA_NAME.test(name) && JAVA_TYPE.test(type) ? `${TAG_VARIABLE} ${type.replaceAll("$", ".")} ${name};\n` : "";
}

function positionsIn(java: JavaText, main: PageFile): PageOutline["positionAt"] {
  return (offset) => java.positionAt(offset) ?? main.source.positionAt(0);
}
