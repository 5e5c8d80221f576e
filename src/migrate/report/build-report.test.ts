import { describe, expect, it } from "vitest";
import { HANDLER, IMPORTS, migrateWeb } from "../fixtures/project.js";

const java = (name: string, body: string, imports = "") => ({
  [`src/demo/${name}.java`]: `package demo; ${IMPORTS} ${imports}\npublic class ${name} ${body}`,
});

const SHOP = {
  "web/WEB-INF/struts-config.xml": `<struts-config><action-mappings>
    <action path="/list" type="demo.ListAction"><forward name="page" path="/plain.jsp"/></action>
    <action path="/save" type="demo.SaveAction"><forward name="page" path="/plain.jsp"/></action>
    <action path="/table" forward="/table.jsp"/>
    <action path="/gone" type="other.GoneAction"/>
  </action-mappings></struts-config>`,
  "web/plain.jsp": "done",
  "web/table.jsp": '<%@ taglib prefix="d" uri="http://displaytag.sf.net" %><d:table/>',
  ...java(
    "Base",
    `extends Action { void work() {} public ActionForward execute${HANDLER} { work(); return mapping.findForward("page"); } }`,
  ),
  ...java("ListAction", "extends Base { void work() { new Dao().count(); } }"),
  ...java("SaveAction", "extends Base { void work() { try { new Dao().save(); } catch (Exception hidden) {} } }"),
  ...java(
    "Dao",
    `{
      private static final SessionFactory FACTORY = new Configuration().buildSessionFactory();
      int count() { return 1; }
      void save() {
        Session session = FACTORY.openSession();
        session.save("row");
      }
    }`,
    "import org.hibernate.*;",
  ),
};

describe("code that needs a missing library", () => {
  it("blocks the mappings that can reach it, and no others", async () => {
    const { report, read } = await migrateWeb(SHOP);
    expect(report.mappings).toEqual([
      { name: "/list", ready: true, blockedBy: [] },
      { name: "/save", ready: false, blockedBy: ["Hibernate"] },
      { name: "/table", ready: false, blockedBy: ["Missing tag library: http://displaytag.sf.net"] },
      { name: "/gone", ready: false, blockedBy: ["Missing library: other"] },
    ]);
    expect(report.methods).toEqual({ total: 6, translated: 5 });
    expect(report.causes[0].places.at(-1)).toEqual({
      file: "src/demo/Dao.java",
      line: 7,
      reason: "org.hibernate.Session is not available",
    });
    expect(read("MIGRATION.md")).toContain("| `/save` | Hibernate |");
  });

  it("keeps its Java, and fails only when it is reached", async () => {
    const { read, serve } = await migrateWeb(SHOP);
    expect(read("src/demo/Dao.ts")).toContain(
      'untranslated("org.hibernate.Session is not available", `session.save("row")`);',
    );
    const client = await serve();
    expect([(await client.get("/list.do")).text, (await client.get("/save.do")).status]).toEqual(["done", 500]);
  });
});

it.each([
  ["a thread", "{ void f() { new Thread().start(); } }", /Thread/],
  [
    "reflection",
    '{ Object f() throws Exception { return getClass().getMethod("f").invoke(this); } }',
    /Class\.getMethod/,
  ],
  ["a missing superclass", "extends org.quartz.Job { void f() { inherited(); } }", /org\.quartz\.Job is not available/],
  [
    "a blocking call in toString",
    '{ public String toString() { try { Thread.sleep(1); } catch (Exception e) {} return ""; } }',
    /toString\(\) cannot wait/,
  ],
  [
    "a blocking comparator of a sorted set",
    "implements Comparator { public int compare(Object a, Object b) { try { Thread.sleep(1); } catch (Exception e) {} return 0; } Set s() { return new TreeSet(this); } }",
    /TreeSet.* cannot wait/,
  ],
  ["a native method", "{ native void f(); }", /a native method/],
  ["a missing semicolon", "{ void f() { int a = 1 int b = 2; } }", /this syntax/],
  ["newer syntax", "{ int f(int n) { return switch (n) { default -> 1; }; } }", /a switch expression/],
])("marks and reports %s", async (_, body, reason) => {
  const { report, read } = await migrateWeb(java("A", body));
  expect(report.causes[0].places[0].reason).toMatch(reason);
  expect(read("src/demo/A.ts")).toContain("untranslated(");
});

it.each([
  ["identity-comparison", '{ boolean f(String s) { return s == "x" && s != null; } }'],
  ["identity-comparison", "{ boolean f(Integer a, Integer b) { return a == b && a == 1; } }"],
  ["action-state", "extends Action { private int hits; private final String name = null; void f() { hits++; } }"],
  ["unsupported-database", '{ String a = "jdbc:oracle:thin:@host", b = "jdbc:mysql://host"; }'],
  ["lost-interface", "implements org.quartz.Job {}"],
  [
    "lost-override",
    'extends org.apache.struts.taglib.html.TextTag { protected String prepareStyles() { return ""; } }',
  ],
  ["unreadable-java", "{ record Point(int x) {} }"],
])("lists %s for review", async (code, body) => {
  expect((await migrateWeb(java("A", body))).report.review).toMatchObject([{ code, file: "src/demo/A.java", line: 2 }]);
});

it("lists a filter that only an annotation registered", async () => {
  const { report } = await migrateWeb(java("A", "{}", '@javax.servlet.annotation.WebFilter("/*")'));
  expect(report.review).toMatchObject([
    { code: "lost-annotation", message: "@WebFilter has no effect. Declare it in web.xml." },
  ]);
});

it("keeps a file whose declarations cannot be read, and counts its class as missing", async () => {
  const { report, read } = await migrateWeb({
    ...java("A", "{ int = 1; void f( {} }"),
    ...java("B", "{ Object a = new A(); }"),
  });
  expect(read("src/demo/A.java")).toContain("void f( {}");
  expect(report.causes[0].places).toEqual([{ file: "src/demo/B.java", line: 2, reason: "A is not available" }]);
});

it("looks through Spring's proxy to the class of a mapping's bean", async () => {
  const { report } = await migrateWeb({
    "web/WEB-INF/struts-config.xml": `<struts-config>
      <action-mappings><action path="/a" type="org.springframework.web.struts.DelegatingActionProxy"/></action-mappings>
      <plug-in className="org.springframework.web.struts.ContextLoaderPlugIn"/>
    </struts-config>`,
    "web/WEB-INF/action-servlet.xml":
      '<beans><bean name="/a" class="demo.A"/><bean id="s" class="org.hibernate.Sessions"/></beans>',
    ...java("A", `extends Action { public ActionForward execute${HANDLER} { return javax.ejb.Home.find(); } }`),
  });
  expect(report.mappings).toEqual([{ name: "/a", ready: false, blockedBy: ["EJB"] }]);
  expect(report.components).toContainEqual({ name: "org.hibernate.Sessions", ready: false, blockedBy: ["Hibernate"] });
});

it("does not take a servlet that is a page for a missing class", async () => {
  const servlet = "<servlet><servlet-name>a</servlet-name><jsp-file>/a.jsp</jsp-file></servlet>";
  const { report } = await migrateWeb({ "web/WEB-INF/web.xml": `<web-app>${servlet}</web-app>`, "web/a.jsp": "a" });
  expect(report.causes).toEqual([]);
});

it("lists a class that two files declare", async () => {
  const { report } = await migrateWeb({
    "a/demo/A.java": "package demo; class A {}",
    "b/demo/A.java": "package demo; class A {}",
  });
  expect(report.review).toMatchObject([{ code: "duplicate-class", file: "b/demo/A.java" }]);
});
