import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { HANDLER, IMPORTS, migrateWeb } from "../fixtures/project.js";

it("writes code that reads as its author's did", async () => {
  const fixture = (name: string) => readFileSync(new URL(`../fixtures/readable/${name}`, import.meta.url), "utf8");
  const { read } = await migrateWeb({ "src/shop/Basket.java": fixture("Basket.java") });
  expect(read("src/shop/Basket.ts")).toBe(fixture("Basket.ts"));
});

it("lets a request set and call only what it could in Struts", async () => {
  const { serve } = await migrateWeb({
    "web/WEB-INF/struts-config.xml": `<struts-config>
      <form-beans><form-bean name="form" type="demo.Form"/></form-beans>
      <action-mappings><action path="/go" name="form" scope="request" parameter="do" type="demo.Go"/></action-mappings>
    </struts-config>`,
    "src/demo/Form.java": `package demo; ${IMPORTS} public class Form extends ActionForm {
      public String open = "-"; String local = "-"; private String shown = "-", guarded = "-", name = "-";
      public String getShown() { return shown; }
      void setGuarded(String guarded) { this.guarded = guarded; }
      public String getName() { return name; }
      public void setName(String name) { this.name = name; }
      public String toString() { return open + local + shown + guarded + name; }
    }`,
    "src/demo/Go.java": `package demo; ${IMPORTS} public class Go extends org.apache.struts.actions.DispatchAction {
      public ActionForward clone${HANDLER} throws Exception { response.getWriter().print(form); return null; }
      ActionForward local${HANDLER} throws Exception { return clone(mapping, form, request, response); }
      public ActionForward helper(ActionMapping mapping, ActionForm form) { return new ActionForward("/", true); }
    }`,
  });
  const client = await serve();
  expect((await client.get("/go.do?do=clone&open=x&local=x&shown=x&guarded=x&name=n")).text).toBe("----n");
  expect([(await client.get("/go.do?do=local")).status, (await client.get("/go.do?do=helper")).status]).toEqual([
    404, 404,
  ]);
});

it("keeps accessors under the names by which they are found", async () => {
  const { serve } = await migrateWeb({
    "web/WEB-INF/t.tld": `<taglib><uri>t</uri><tag><name>show</name><tag-class>demo.Show</tag-class>
      <attribute><name>value</name></attribute></tag></taglib>`,
    "web/page.jsp": `<%@ taglib prefix="t" uri="t" %><%@ taglib prefix="bean" uri="http://struts.apache.org/tags-bean" %>
      <jsp:useBean id="b" class="demo.Show"/><t:show value="7"/> <bean:write name="b" property="code[1]"/> \${b.code[0]}`,
    "src/demo/Show.java": `package demo; public class Show extends javax.servlet.jsp.tagext.TagSupport {
      private int value;
      public void setValue(int value) { this.value = value; setValue("kept", "!"); }
      public String[] getCode() { return new String[] {"a"}; }
      public String getCode(int index) { return "indexed " + index; }
      public int doEndTag() { try { pageContext.getOut().print(value / 2 + "" + getValue("kept")); } catch (java.io.IOException e) {} return EVAL_PAGE; }
    }`,
  });
  expect((await (await serve()).get("/page.jsp")).text.trim()).toBe("3! indexed 1 a");
});

it("waits for an action's constructor, and keeps requests out of each other's synchronized code", async () => {
  const { serve } = await migrateWeb({
    "web/WEB-INF/struts-config.xml":
      '<struts-config><action-mappings><action path="/next" type="demo.Next"/></action-mappings></struts-config>',
    "src/demo/Next.java": `package demo; ${IMPORTS} public class Next extends Action {
      private static int last;
      private final int step = slowly(1);
      static int slowly(int value) { try { Thread.sleep(2); } catch (InterruptedException e) {} return value; }
      static synchronized int peek() { return slowly(last); }
      static synchronized int next(int step) { return last = peek() + step; }
      public ActionForward execute${HANDLER} throws Exception { response.getWriter().print(next(step)); return null; }
    }`,
  });
  const client = await serve();
  const replies = await Promise.all(Array.from({ length: 8 }, () => client.get("/next.do")));
  expect(replies.map(({ text }) => text).sort()).toEqual(["1", "2", "3", "4", "5", "6", "7", "8"]);
});

it("lets a static method hide one of the library, since a validation rule may name it", async () => {
  const checks =
    "package demo; public class Checks extends org.apache.struts.validator.FieldChecks { public static boolean validateDate(Object bean) { return true; } }";
  expect((await migrateWeb({ "src/demo/Checks.java": checks })).read("src/demo/Checks.ts")).toContain(
    "static validateDate(",
  );
});

it("reads `enum` as the name that it was before Java 5", async () => {
  const page =
    "<% java.util.Enumeration enum; enum = request.getParameterNames(); enum.nextElement(); %><%= enum.nextElement() %>";
  const { serve } = await migrateWeb({ "web/page.jsp": page });
  expect((await (await serve()).get("/page.jsp?a=1&b=2")).text).toBe("b");
});
