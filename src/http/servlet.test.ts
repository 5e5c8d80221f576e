import { expect, it } from "vitest";
import { classFile, strutsConfig, webXml } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";

it("answers 304 to a visitor who has the version that getLastModified names", async () => {
  const served = await serveFiles({
    ...classFile(
      "Feed",
      `extends kp.HttpServlet {
        getLastModified() { return 1000000000500n; }
        doGet(request, response) { response.getWriter().print("news"); } }`,
    ),
    ...strutsConfig(""),
    ...webXml(`<servlet><servlet-name>feed</servlet-name><servlet-class>demo.Feed</servlet-class></servlet>
      <servlet-mapping><servlet-name>feed</servlet-name><url-pattern>/feed</url-pattern></servlet-mapping>`),
  });
  const since = (date) => served.client().send("/feed", { headers: { "if-modified-since": date } });
  const stale = await since("Sun, 09 Sep 2001 01:46:39 GMT");
  expect([stale.text, stale.headers["last-modified"]]).toEqual(["news", "Sun, 09 Sep 2001 01:46:40 GMT"]);
  expect((await since(stale.headers["last-modified"])).status).toBe(304);
});
