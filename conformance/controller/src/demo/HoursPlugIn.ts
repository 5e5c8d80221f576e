import type { ActionServlet, int, ModuleConfig, PlugIn } from "kingpost";

export class HoursPlugIn implements PlugIn {
  attribute = "hours";
  opens: int = 0;
  sundays = false;

  init(servlet: ActionServlet, module: ModuleConfig) {
    const context = servlet.getServletContext();
    const hours = `${this.opens} to ${this.opens + 8} ${this.sundays ? "daily" : "on weekdays"}`;
    context.setAttribute(
      this.attribute,
      `${hours} in module [${module.getPrefix()}] of ${context.getAttribute("site")}`,
    );
  }
}
