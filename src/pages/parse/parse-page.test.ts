import fc from "fast-check";
import { expect, it } from "vitest";
import { SourceFile } from "../../diagnostics/source-file.js";
import { descendants } from "./nodes.js";
import { parsePage } from "./parse-page.js";
import { attributeTemplate, quote, unquote } from "./quoting.js";

const RUNS = { seed: 1, numRuns: 1000 };

function parse(text) {
  const diagnostics = [];
  const syntax = { elIgnored: false, prefixes: new Set(["c"]) };
  const nodes = parsePage(new SourceFile("page.jsp", text), syntax, (diagnostic) => diagnostics.push(diagnostic));
  return { nodes, diagnostics };
}

const anyText = fc.string({ unit: fc.constantFrom(..."a \r\n<>%$#{}\\\"'&;é/") });
const code = fc.string({ unit: fc.constantFrom(..."a \n<>\"'{}$") });
const leaf = fc.oneof(
  fc.constantFrom("text ", "\r\n", "<p a='1'>", "</o:p>", "<\\%", "\\${", "${a['}']}", "<%-- <c:if> --%>"),
  fc.constantFrom('<%@ page import="a.*" %>', '<c:out value="<%= "x" %>"/>', "<c:out value='${\"/>\"}' />"),
  fc.tuple(fc.constantFrom("<% ", "<%= ", "<%! "), code).map(([mark, text]) => `${mark}${text}%>`),
);
const { page } = fc.letrec((tie) => ({
  page: fc.array(fc.oneof({ depthSize: "small" }, leaf, tie("element")), { maxLength: 5 }).map((all) => all.join("")),
  element: tie("page").map((body) => `<c:if test="\${a}"\n>${body}</c:if >`),
}));

it("covers a well-formed page with nodes, without a gap or a problem", () => {
  const covers = fc.property(page, (text) => {
    const { nodes, diagnostics } = parse(text);
    expect(diagnostics).toEqual([]);
    expect(nodes.map(({ start, end }) => text.slice(start, end)).join("")).toBe(text);
  });
  fc.assert(covers, RUNS);
});

it("gives the offsets at which code can be rewritten in place", () => {
  const locates = fc.property(page, (text) => {
    for (const node of descendants(parse(text).nodes)) {
      const scripts = "code" in node ? [node] : (node.attributes ?? []).flatMap(({ script }) => script ?? []);
      for (const { code, codeStart, codeEnd } of scripts) expect(text.slice(codeStart, codeEnd)).toBe(code);
    }
  });
  fc.assert(locates, RUNS);
});

it("reads a damaged page to its end and reports places inside it", () => {
  const survives = fc.property(page, fc.nat(), fc.nat(6), anyText, (whole, at, cut, inserted) => {
    const offset = at % (whole.length + 1);
    const text = whole.slice(0, offset) + inserted + whole.slice(offset + cut);
    const { nodes, diagnostics } = parse(text);
    for (const { start, end } of descendants(nodes)) expect(start <= end && end <= text.length).toBe(true);
    for (const { line } of diagnostics) expect(line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
  });
  fc.assert(survives, RUNS);
});

it("reads back any text that was quoted for an attribute", () => {
  const plainText = anyText.filter((text) => !/[$#]\{|<\\?%|%\\>/.test(text));
  const roundTrip = fc.property(plainText, (text) => {
    const [{ attributes }] = parse(`<c:out value="${quote(text)}"/>`).nodes;
    expect(unquote(attributes[0].raw)).toBe(text);
    expect(attributeTemplate(attributes[0].raw).join("")).toBe(text);
  });
  fc.assert(roundTrip, RUNS);
});
