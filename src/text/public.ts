export { BigDecimal, MathContext, RoundingMode } from "../values/big-decimal.js";
export { Locale } from "./locale.js";
export { MessageResources } from "./message-resources.js";
