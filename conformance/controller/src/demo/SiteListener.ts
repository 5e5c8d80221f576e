import type { HttpSessionEvent, HttpSessionListener, ServletContextEvent, ServletContextListener } from "kingpost";

export class SiteListener implements ServletContextListener, HttpSessionListener {
  contextInitialized(event: ServletContextEvent) {
    const context = event.getServletContext();
    context.setAttribute("site", `the ${context.getInitParameter("siteName")}`);
  }

  sessionCreated(event: HttpSessionEvent) {
    event.getSession().setAttribute("basket", "empty");
  }
}
