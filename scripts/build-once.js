// npm runs this for an install from git, which has to be built, and for a link to a package that is built already.
import { existsSync } from "node:fs";

if (!existsSync("dist")) await import("./build.js");
