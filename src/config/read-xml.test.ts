import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { writeFolder } from "../../test/support/server.js";
import { WebRoot } from "../http/web-root.js";
import { readXml } from "./read-xml.js";

function read(content) {
  const problems = [];
  const root = readXml({ name: "a.xml", bytes: Buffer.from(content) }, (problem) => problems.push(problem));
  return { root, problems };
}

describe("readXml", () => {
  it("gives elements and attributes their positions, whatever the line ends", () => {
    const { root } = read('<a>\r\n  <b\r\n     x="1" y=\'"2\'/>\r\n</a>');
    const [b] = root.children;
    expect(b.position).toMatchObject({ line: 2, column: 3 });
    expect(b.positionOf("y")).toMatchObject({ line: 3, column: 15 });
  });

  it.each([
    ["UTF-8 with a byte order mark", Buffer.from('\ufeff<?xml version="1.0"?><a>表示</a>')],
    ["UTF-16LE", Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><a>表示</a>', "utf16le")],
    ["UTF-16BE without a mark", iconv.encode('<?xml version="1.0" encoding="UTF-8"?><a>表示</a>', "utf16-be")],
    ["Shift_JIS", iconv.encode('<?xml version="1.0" encoding="Shift_JIS"?><a>表示</a>', "sjis")],
    ["Java's name MS932", iconv.encode('<?xml version="1.0" encoding="MS932"?><a>表示</a>', "sjis")],
    ["a blank line before the declaration", '\n<?xml version="1.0"?><a>表示</a>'],
  ])("reads %s", (_, bytes) => {
    expect(read(bytes).root.text).toBe("表示");
  });

  it("refuses bytes that are not in the declared encoding, unless they are in a comment", () => {
    const latin1 = (body) => Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${body}`, "latin1");
    expect(read(latin1("<a>grün</a>")).problems).toMatchObject([
      { line: 2, message: expect.stringContaining("not UTF-8") },
    ]);
    expect(read(latin1("<a><!-- grün --></a>")).problems).toEqual([]);
  });

  it.each([
    ["<a>\n<b>\n</a>", 3, "<b>, which opens on line 2"],
    ['<a>\n<b path="/x?a=1&b=2"/></a>', 2, '"&amp;"'],
    ['<?xml version="1.0" encoding="klingon"?><a/>', 1, '"klingon" is not known'],
    ["", 1, "root element"],
  ])("explains %j", (xml, line, words) => {
    expect(read(xml)).toMatchObject({ root: undefined, problems: [{ line, message: expect.stringContaining(words) }] });
  });

  it("expands entities in text, in attributes and from a file beside the document", () => {
    const webRoot = new WebRoot(
      writeFolder({
        "WEB-INF/a.xml": '<!DOCTYPE a [<!ENTITY v "1"><!ENTITY more SYSTEM "parts/b.xml">]><a x="v&v;">&v;&more;</a>',
        "WEB-INF/parts/b.xml": '<?xml version="1.0"?>\n<b y="&v;"/><c/>',
      }),
    );
    const root = webRoot.readXml("/WEB-INF/a.xml", expect.unreachable);
    expect([root.attribute("x"), root.text.trim(), root.child("b").attribute("y")]).toEqual(["v1", "1", "1"]);
    expect(root.child("c").position).toMatchObject({ source: { name: "WEB-INF/parts/b.xml" }, line: 2 });
  });

  it.each(["../secret.txt", "FOLDER/secret.txt", "file://FOLDER/secret.txt"])("reads no entity at %s", (reference) => {
    const folder = writeFolder({ "secret.txt": "secret" });
    const xml = `<!DOCTYPE a [<!ENTITY e SYSTEM "${reference.replace("FOLDER", folder)}">]><a>&e;</a>`;
    const problems = [];
    const webRoot = new WebRoot(`${writeFolder({ "secret.txt": "secret", "webapp/a.xml": xml })}/webapp`);
    expect(webRoot.readXml("/a.xml", (problem) => problems.push(problem.code))).toBeUndefined();
    expect(problems).toEqual(["refused-entity"]);
  });

  it("does not expand entities without bound", () => {
    const levels = [1, 2, 3, 4, 5, 6].map((level) => `<!ENTITY e${level} "${`&e${level - 1};`.repeat(20)}">`);
    expect(read(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join("")}]><a>&e6;</a>`).problems[0].code).toBe(
      "refused-entity",
    );
    expect(read('<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>').problems[0].code).toBe("refused-entity");
  });
});
