import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BigDecimal } from "../values/big-decimal.js";
import { toElText } from "./coerce.js";
import { ElSyntaxError } from "./errors.js";
import { compileText } from "./standalone.js";

class Order {
  lines = ["pen", "ink"];

  async getCustomer() {
    return { name: "Ann" };
  }

  async total(extra) {
    return 40 + extra;
  }
}

const status = { name: () => "PAID", ordinal: () => 1, toString: () => "Paid in full" };
const variables = {
  order: new Order(),
  amount: new BigDecimal("10.50"),
  byId: new Map([[7n, "seven"]]),
  status: Object.create(status),
  attack: "${6*7}",
};
const evaluate = (text) => compileText(text)((name) => variables[name]);

describe("evaluation", () => {
  it.each([
    ["${9223372036854775807 + 1}", "-9223372036854775808"],
    ["${9007199254740991 + 2}", "9007199254740993"],
    ["${0 * -7} ${-0} ${-0.0}", "0 0 -0.0"],
    ["${null / null} ${null + 1.0} ${'1e2' + 1}", "0 1.0 101.0"],
    ["${amount % 4} ${amount == 10.5} ${amount >= 10.5}", "2.5 false true"],
    ["${null <= null} ${null < 1} ${null >= 1}", "true false false"],
    ["${status} ${status == 'PAID'}", "PAID true"],
    ["${byId[7]}", "seven"],
    ["${true ? order.lines[0]:order.lines[1]}", "pen"],
    ["${['a', 'b'].contains('b')} ${'a,b,,'.split(',')}", "true [a, b]"],
    ["${'$'.replace('$', '$&')}", "$&"],
    ["\\${1} ${attack}", "${1} ${6*7}"],
  ])("%s gives %s", (text, expected) => {
    expect(toElText(evaluate(text))).toBe(expected);
  });

  it("keeps the type of an expression that stands alone", () => {
    expect(evaluate("${order.lines}")).toBe(variables.order.lines);
    expect(evaluate("${'<b>'}")).toBe("<b>");
  });

  it("awaits getters and methods wherever they stand", async () => {
    const text = "${order.customer.name} ${1 + order.total(order.total(0))} ${empty order.customer ? 'no' : 'yes'}";
    expect(await evaluate(text)).toBe("Ann 81 yes");
  });

  it.each([
    ["${'many' + 1}", '"many" is not a whole number.'],
    ["${1 % 0}", "/ by zero"],
    ["${1 && true}", '"1" is not true or false.'],
    ["${order.lines.length}", "Use fn:length() or size()."],
    ["${order.totl(1)}", 'Did you mean "total"?'],
    ["${order.constructor}", "constructor"],
    ["${''.constructor('x')}", 'no method "constructor"'],
    ["${'abc'.substring(5)}", "out of range"],
  ])("%s fails with %s", (text, message) => {
    expect(() => evaluate(text)).toThrow(message);
  });
});

describe("syntax errors", () => {
  it.each([
    ["ab ${1 + }", 9, 'Expected a value but found "}".'],
    ["${a = 1}", 4, 'To compare, write "==".'],
    ["x${a", 1, "not closed"],
    ["${'a}", 2, "string is not closed"],
    ["${'\\n'}", 3, "backslash"],
    ["${a b}", 4, "Expected an operator"],
    ["${fn:trim(a)}", 2, 'no function "fn:trim"'],
  ])("%s", (text, offset, message) => {
    expect(() => compileText(text)).toThrow(
      expect.objectContaining({ offset, message: expect.stringContaining(message) }),
    );
  });

  it("are the only way in which compiling can fail", () => {
    const piece = fc.constantFrom(..."${ } a . [ ] ( ) ' \" \\ 1 .5 e + += ? : , ! empty and".split(" "), " ");
    const compiles = fc.property(fc.array(piece), (pieces) => {
      try {
        compileText(`\${${pieces.join("")}}`);
      } catch (error) {
        expect(error).toBeInstanceOf(ElSyntaxError);
      }
    });
    fc.assert(compiles, { seed: 1, numRuns: 3000 });
  });
});
