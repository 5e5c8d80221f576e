import type { TagLibrary } from "../tag.js";
import { getProperty, setProperty, useBean } from "./beans.js";
import { forward, include, param } from "./dispatching.js";
import { attribute, body, doBody, invoke } from "./fragments.js";
import { element, output, text } from "./markup.js";
import { fallback, params, plugin } from "./plugin.js";

export const library: TagLibrary = {
  name: "jsp",
  description: "The standard actions, which every page has.",
  tags: [
    include,
    forward,
    param,
    useBean,
    setProperty,
    getProperty,
    attribute,
    body,
    doBody,
    invoke,
    element,
    text,
    output,
    plugin,
    params,
    fallback,
  ],
};
