import type { TagLibrary } from "../tag.js";
import { formatDate, parseDate } from "./dates.js";
import { message, param } from "./messages.js";
import { formatNumber, parseNumber } from "./numbers.js";
import { bundle, requestEncoding, setBundle, setLocale, setTimeZone, timeZone } from "./setting-tags.js";

export const library: TagLibrary = {
  name: "fmt",
  description: "JSTL's tags for messages, numbers and dates.",
  tags: [
    setLocale,
    bundle,
    setBundle,
    message,
    param,
    formatNumber,
    parseNumber,
    timeZone,
    setTimeZone,
    formatDate,
    parseDate,
    requestEncoding,
  ],
};
