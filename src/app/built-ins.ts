import type { Exports } from "../classes/application-module.js";
import type { BuiltIns } from "../classes/class-loader.js";

interface StockModule {
  /** The packages in which it has classes. */
  readonly packages: readonly string[];
  load(): Promise<{ stockClasses: Exports }>;
}

/** Each is loaded when an application first names a class that the ones before it do not have. */
const STOCK_MODULES: readonly StockModule[] = [
  { packages: ["org.apache.struts"], load: () => import("../controller/stock-classes.js") },
  { packages: ["org.apache.struts", "org.apache.commons"], load: () => import("../forms/stock-classes.js") },
  {
    packages: ["java", "javax.servlet", "org.apache.catalina", "org.springframework.web.filter"],
    load: () => import("../http/stock-classes.js"),
  },
  { packages: ["javax.servlet.jsp"], load: () => import("../pages/stock-classes.js") },
  {
    packages: ["org.apache.struts.validator", "org.apache.commons.validator"],
    load: () => import("../validator/stock-classes.js"),
  },
  { packages: ["org.apache.struts.tiles"], load: () => import("../tiles/stock-classes.js") },
  { packages: ["kingpost.flow"], load: () => import("../flow/stock-classes.js") },
  {
    packages: ["org.springframework.web", "org.springframework.context"],
    load: () => import("../spring/stock-classes.js"),
  },
  {
    packages: [
      "org.springframework.jdbc",
      "org.springframework.jndi",
      "org.apache.commons.dbcp",
      "org.apache.commons.dbcp2",
    ],
    load: () => import("../spring/data-sources.js"),
  },
  {
    packages: ["java", "javax", "org.apache.commons", "org.apache.log4j"],
    load: () => import("../java/stock-classes.js"),
  },
];

export const BUILT_INS: BuiltIns = {
  entryPoints: new Map<string, () => Promise<Exports>>([
    ["kingpost", () => import("../index.js")],
    ["kingpost/db", () => import("../db/index.js")],
    ["kingpost/flow", () => import("../flow/index.js")],
    ["kingpost/java", () => import("../java/index.js")],
    ["kingpost/spring", () => import("../spring/index.js")],
    ["kingpost/tags", () => import("../pages/tags/index.js")],
  ]),

  async *stockClassesNear(name) {
    for (const { packages, load } of STOCK_MODULES) {
      if (packages.some((prefix) => name.startsWith(`${prefix}.`))) yield (await load()).stockClasses;
    }
  },
};
