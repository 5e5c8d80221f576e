import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";

test("an application that does not use Spring loads none of it", async () => {
  const loaded = [];
  for (const file of readdirSync(new URL("../src/spring", import.meta.url), { recursive: true })) {
    if (!/(?<!\.test)\.ts$/.test(file)) continue;
    vi.doMock(`../src/spring/${file}`, (original) => {
      loaded.push(file);
      return original();
    });
  }
  const { serveFiles } = await import("./support/server.js");
  const filter = "org.springframework.web.filter.CharacterEncodingFilter";
  const { client } = await serveFiles({
    "webapp/WEB-INF/web.xml": `<web-app><filter><filter-name>f</filter-name><filter-class>${filter}</filter-class></filter></web-app>`,
    "webapp/WEB-INF/business-flows.xml": '<business-flows><service name="s" type="demo.Service"/></business-flows>',
    "src/demo/Service.ts": 'import "kingpost"; import "kingpost/flow"; export class Service {}',
    "webapp/plain.jsp": '<%@ taglib uri="http://java.sun.com/jsp/jstl/core" prefix="c" %><c:out value="plain"/>',
    "webapp/spring.jsp": '<%@ taglib uri="http://www.springframework.org/tags" prefix="s" %><s:message text="spring"/>',
  });
  expect([(await client().get("/plain.jsp")).text, loaded]).toEqual(["plain", []]);
  expect((await client().get("/spring.jsp")).text).toBe("spring");
  expect(loaded).toContain("tags/index.ts");
});
