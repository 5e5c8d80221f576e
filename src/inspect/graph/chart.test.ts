import { expect, test } from "vitest";
import { shopWith } from "../../../test/support/shop.js";
import { readToDescribe } from "../application/read-application.js";
import { type Chart, chartOf } from "./chart.js";
import { untangle } from "./untangle.js";

const arrowsOf = ({ edges }: Chart) => edges.map(({ from, kind, label, to }) => `${from} | ${kind} ${label} | ${to}`);

test("a chart has the declared ways, the flows, and the global forwards that code names", async () => {
  expect(arrowsOf(await chartOf(await readToDescribe(shopWith())))).toEqual([
    "action /start | forward  | action /edit",
    "action /edit | forward  | page .order",
    "action /search | forward  | page /order.jsp",
    "action /order | forward placed | action /save",
    "action /save | runs  | flow saveOrder",
    "action /order | failure input | page .order",
    "action /order | redirect home | action /start",
    "action /save | forward success | action /start",
    "action /save | failure input | action /edit",
  ]);
});

test("redirects to a much-used action end at mentions of it", async () => {
  const more = [1, 2, 3].map(
    (n) => `<action path="/${n}"><forward name="a" path="/start.do" redirect="true"/></action>`,
  );
  const folder = shopWith(["struts-config.xml", "</action-mappings>", `${more.join("")}</action-mappings>`]);
  const chart = untangle(await chartOf(await readToDescribe(folder)));
  expect(chart.nodes.filter(({ title }) => title === "/start").map(({ kind }) => kind)).toEqual([
    "action",
    ...Array(4).fill("mention"),
  ]);
  expect(arrowsOf(chart)).toContain("action /save | forward success | action /start");
});
