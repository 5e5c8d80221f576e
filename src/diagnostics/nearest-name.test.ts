import { expect, it } from "vitest";
import { nearestName } from "./nearest-name.js";

const MVC = "org.springframework.web.servlet.mvc";
const NAMES = ["success", "failure", "shop.OrderAction", "shop.OrderActions", `${MVC}.SimpleFormController`];

it.each([
  ["sucess", "success"],
  ["FAILURE", "failure"],
  ["cancel", undefined],
  ["shop.OrdrAction", "shop.OrderAction"],
  ["OrderActions", undefined],
  [`${MVC}.SimpleFromController`, `${MVC}.SimpleFormController`],
  [`${MVC}.MultiActionController`, undefined],
])("the name nearest to %s is %s", (name, nearest) => {
  expect(nearestName(name, NAMES)).toBe(nearest);
});
