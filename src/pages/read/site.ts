import type { Environment } from "../../app/environment.js";

/** The parts of an application that it takes to read its pages. It need not be running. */
export type Site = Pick<Environment, "webRoot" | "web" | "classes">;
