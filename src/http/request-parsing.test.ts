import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Cookie, formatSetCookie, parseCookies } from "./cookie.js";
import { HttpError } from "./http-error.js";
import { parseTarget } from "./request-target.js";
import { countParameters, formEncode, parseParameters } from "./url-encoding.js";

const SEEDED = { seed: 20261220, numRuns: 2000 };
const piecesOf = (...pieces) => fc.array(fc.constantFrom(...pieces)).map((list) => list.join(""));

function parse(text, charset = "UTF-8") {
  const parameters = new Map();
  parseParameters(Buffer.from(text, "latin1"), () => charset, parameters);
  return [...parameters];
}

describe("parameters", () => {
  it("come back as they were encoded", () => {
    const text = fc.string({ unit: "grapheme", minLength: 1 });
    fc.assert(
      fc.property(text, text, (name, value) => {
        expect(parse(`${formEncode(name)}=${formEncode(value)}`)).toEqual([[name, [value]]]);
      }),
      SEEDED,
    );
  });

  it("are never more than were counted, however malformed", () => {
    fc.assert(
      fc.property(piecesOf("a", "=", "&", "%", "%4", "%41", "%zz", "+", "\xff", "%00"), (text) => {
        expect(parse(text).flatMap(([, values]) => values).length).toBeLessThanOrEqual(countParameters(text));
      }),
      SEEDED,
    );
  });

  it("keep a stray percent sign, and an ASCII byte that ends a Shift_JIS character", () => {
    expect(parse("a=100%&b=%4x")).toEqual([
      ["a", ["100%"]],
      ["b", ["%4x"]],
    ]);
    expect(parse("a=%8F%A4%95i", "Shift_JIS")).toEqual([["a", ["商品"]]]);
  });
});

describe("a path", () => {
  it("is refused, or has one spelling with no way upward", () => {
    const paths = piecesOf("/", "/", "a", ".", "..", "%2e", "%2F", "%", ";x", "\\", "%00", "?", "%C3%A9", "%25");
    fc.assert(
      fc.property(paths, (rest) => {
        let path: string;
        try {
          path = parseTarget(`/${rest}`).path;
        } catch (error) {
          expect(error).toBeInstanceOf(HttpError);
          return;
        }
        expect(path).not.toMatch(/\/\/|\/\.\.?(\/|$)|[\\\0]|^[^/]/);
      }),
      SEEDED,
    );
  });

  it("loses its parameters and dot segments, and keeps its last slash", () => {
    expect(parseTarget("/a;jsessionid=1/./b/../c%20d/?q=/..")).toMatchObject({ path: "/a/c d/", query: "q=/.." });
  });
});

describe("cookies", () => {
  it("are read past malformed neighbours", () => {
    expect(parseCookies('junk; =x; a="1"; b c=2; d=e=f')).toEqual([
      ["a", "1"],
      ["d", "e=f"],
    ]);
  });

  it("cannot gain attributes through their value", () => {
    expect(() => formatSetCookie(new Cookie("a", "1; Domain=example.org"))).toThrow("must be encoded");
  });
});
