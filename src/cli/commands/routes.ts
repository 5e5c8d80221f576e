import type { Command } from "../command.js";

export const routesCommand: Command = {
  usage: "routes <app>",
  description: "List the mappings of an application or of a struts-config.xml",
  options: { "--json": "Print them as JSON" },
  async run([app = "."], { json }) {
    const { readToDescribe } = await import("../../inspect/application/read-application.js");
    const { routesOf, routeTable } = await import("../../inspect/routes.js");
    const application = await readToDescribe(app);
    console.log(json ? JSON.stringify(routesOf(application), null, 2) : routeTable(application));
    return 0;
  },
};
