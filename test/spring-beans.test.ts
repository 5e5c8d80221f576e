import { createApp } from "kingpost";
import { WebApplicationContextUtils } from "kingpost/spring";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { classFile } from "./support/actions.js";
import { serveFiles, writeFolder } from "./support/server.js";

const ROOT = "webapp/WEB-INF/applicationContext.xml";
const CONFIGURER = "org.springframework.beans.factory.config.PropertyPlaceholderConfigurer";

const CLASSES = {
  ...classFile("Box", "{ value: unknown = null; other: unknown = null; }"),
  ...classFile("Pair", "{ constructor(readonly first: unknown, readonly second: unknown = null) {} }"),
};

function beans(body, attributes = "") {
  return `<beans xmlns="http://www.springframework.org/schema/beans" ${attributes}
    xmlns:p="http://www.springframework.org/schema/p">\n${body}\n</beans>`;
}

function application(body, files = {}, location = "") {
  const parameter = `<context-param><param-name>contextConfigLocation</param-name><param-value>${location}</param-value></context-param>`;
  const listener = "org.springframework.web.context.ContextLoaderListener";
  return {
    "webapp/WEB-INF/web.xml": `<web-app>${location && parameter}<listener><listener-class>${listener}</listener-class></listener></web-app>`,
    [ROOT]: beans(body),
    ...CLASSES,
    ...files,
  };
}

async function start(...parts) {
  const { app } = await serveFiles(application(...parts));
  return WebApplicationContextUtils.getRequiredWebApplicationContext(app.context);
}

/** The body's first line is line 3 of its file. */
async function problemsOf(...parts) {
  const error = await createApp(writeFolder(application(...parts))).catch((thrown) => thrown);
  return error.diagnostics.map(
    ({ file, line, code, message }) => `${file.split("/").at(-1)}:${line} ${code} ${message}`,
  );
}

describe("injection", () => {
  test("text takes the declared type, through elements and p: attributes", async () => {
    const context = await start(
      `<bean id="a" name="b, c" class="demo.Typed" p:max-size="7" p:other-ref="box" p:tags="x, y">
        <property name="box" ref="box"/>
        <property name="big"><value>9007199254740993</value></property>
        <property name="on" value="true"/>
        <property name="age" value=""/>
        <property name="note"><null/></property>
        <property name="box.other"><idref bean="box"/></property>
      </bean>
      <bean id="box" class="demo.Box"><property name="value"><value type="java.lang.Integer">3</value></property></bean>
      <alias name="c" alias="d"/>`,
      {
        "src/demo/Typed.ts": `import type { int, long } from "kingpost"; import type { Box } from "./Box.js";
          export class Typed { maxSize: int = 0; big: long = 0n; on = false; age: int | null = 1; note: string | null = "";
            box: Box | null = null; other: unknown = null; tags: string[] = []; }`,
      },
    );
    const box = { value: 3, other: "box" };
    expect(context.getBean("a")).toEqual({
      maxSize: 7,
      big: 9007199254740993n,
      on: true,
      age: null,
      note: null,
      tags: ["x", "y"],
      box,
      other: box,
    });
    for (const alias of ["b", "c", "d"]) expect(context.getBean(alias)).toBe(context.getBean("a"));
    expect(() => context.getBean("boxx")).toThrow('There is no bean "boxx". Did you mean "box"?');
  });

  test("collections nest, and merge with a parent's", async () => {
    const context = await start(`
      <bean id="child" parent="base">
        <property name="value"><list merge="true"><set><value>b</value><value>b</value></set><bean class="demo.Box" p:value="c"/></list></property>
      </bean>
      <bean id="base" abstract="true" class="demo.Box">
        <property name="value"><list><value>a</value></list></property>
        <property name="other"><map>
          <entry key="k" value-ref="empty"/>
          <entry><key><value>p</value></key><props><prop key="x"> y </prop></props></entry>
        </map></property>
      </bean>
      <bean id="empty" class="demo.Box"/>`);
    const { value, other } = context.getBean("child");
    expect(value).toEqual(["a", new Set(["b"]), { value: "c", other: null }]);
    expect([...other]).toEqual([
      ["k", context.getBean("empty")],
      ["p", new Map([["x", "y"]])],
    ]);
    expect(() => context.getBean("base")).toThrow("abstract");
  });

  test("arguments go by index, by type and by fit, also to factory methods", async () => {
    const context = await start(
      `<bean id="box" class="demo.Box"/>
      <bean id="indexed" class="demo.Shop"><constructor-arg index="2" value="5"/><constructor-arg value="n"/><constructor-arg ref="box"/></bean>
      <bean id="typed" class="demo.Shop"><constructor-arg type="int" value="5"/><constructor-arg ref="box"/><constructor-arg type="java.lang.String" value="n"/></bean>
      <bean id="made" class="demo.Shop" factory-method="open"><constructor-arg value="4"/></bean>
      <bean id="size" factory-bean="made" factory-method="plus"><constructor-arg value="1"/></bean>`,
      {
        "src/demo/Shop.ts": `import type { int } from "kingpost"; import { Box } from "./Box.js";
          export class Shop {
            constructor(readonly box: Box, readonly name: string, readonly size: int) {}
            static async open(size: int) { return new Shop(new Box(), "n", size + 1); }
            plus(more: int) { return this.size + more; }
          }`,
      },
    );
    const shop = { box: context.getBean("box"), name: "n", size: 5 };
    expect(["indexed", "typed", "made", "size"].map((name) => context.getBean(name))).toEqual([shop, shop, shop, 6]);
  });

  test("autowiring by name leaves alone simple and explicit properties", async () => {
    const body = `<bean id="a" class="demo.Wired" p:other="given"/>
      <bean id="value" class="demo.Pair"/><bean id="other" class="demo.Pair"/><bean id="label" class="demo.Pair"/>`;
    const context = await start("", {
      [ROOT]: beans(body, 'default-autowire="byName"'),
      ...classFile("Wired", '{ value: unknown = null; other: unknown = null; label = "own"; }'),
    });
    expect(context.getBean("a")).toEqual({ value: context.getBean("value"), other: "given", label: "own" });
  });

  test("singletons may refer to each other through properties", async () => {
    const context = await start(
      `<bean id="a" class="demo.Box" p:value-ref="b"/><bean id="b" class="demo.Box" p:value-ref="a"/>`,
    );
    expect(context.getBean("a").value.value).toBe(context.getBean("a"));
  });
});

test("locations take lists, wildcards and imports, and a later file replaces a bean", async () => {
  const context = await start(
    "",
    {
      "src/conf/deep/one-beans.xml": beans(
        '<import resource="../more.xml"/><bean id="a" class="demo.Box" p:value="first"/>',
      ),
      "src/conf/more.xml":
        '<s:beans xmlns:s="http://www.springframework.org/schema/beans"><s:bean id="b" class="demo.Box"/></s:beans>',
      "src/last.xml": `<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "spring-beans.dtd">
        <beans><bean id="a" class="demo.Box" singleton="false"><property name="value"><value>last</value></property></bean></beans>`,
    },
    "classpath*:conf/**/*-beans.xml,\n /WEB-INF/classes/last.xml",
  );
  expect(context.getBeanDefinitionNames()).toEqual(["b", "a"]);
  expect((await context.getBean("a")).value).toBe("last");
  expect(await context.getBean("a")).not.toBe(await context.getBean("a"));
});

test("placeholders come from files, the configurer, the environment and defaults", async () => {
  vi.stubEnv("SHOP_STAGE", "test");
  onTestFinished(vi.unstubAllEnvs);
  const context = await start(
    `<bean id="a" class="\${type}" p:value="\${url} \${inline} \${absent:none}" p:other="\${\${SHOP_STAGE}.name} \${second}"/>
    <bean class="${CONFIGURER}">
      <property name="locations"><list><value>/WEB-INF/\${SHOP_STAGE}.properties</value></list></property>
      <property name="properties"><props><prop key="inline">i</prop><prop key="host">overruled</prop></props></property>
    </bean>
    <context:property-placeholder location="classpath:b.properties, classpath:no.properties" ignore-resource-not-found="true"/>`,
    {
      "webapp/WEB-INF/test.properties": `type=demo.Box\nhost=h\nurl=db://\${host}/$&\ntest.name=T`,
      "src/b.properties": "second=2\nhost=later",
    },
  );
  expect(context.getBean("a")).toEqual({ value: "db://h/$& i none", other: "T 2" });
});

test("beans start after what they need, and stop in reverse; lazy ones and prototypes wait", async () => {
  const part = classFile(
    "Part",
    `{ next: unknown = null; #name; #log;
      setBeanName(name) { this.#name = name; }
      setServletContext(context) {
        this.#log = context.getAttribute("log") ?? []; context.setAttribute("log", this.#log);
      }
      afterPropertiesSet() { this.#log.push("set " + this.#name); }
      private async open() { await new Promise(setImmediate); this.#log.push("open " + this.#name); }
      close() { this.#log.push("close " + this.#name); } }`,
  );
  const body = `<bean id="a" class="demo.Part" p:next-ref="b"/><bean id="b" class="demo.Part" depends-on="c"/>
    <bean id="c" class="demo.Part" init-method=""/><bean id="plain" class="demo.Box"/>
    <bean id="lazy" class="demo.Part" lazy-init="true"/><bean id="each" class="demo.Part" scope="prototype"/>`;
  const xml = beans(body, 'default-init-method="open" default-destroy-method="close"');
  const app = await createApp(writeFolder(application("", { ...part, [ROOT]: xml })));
  const log = app.context.getAttribute("log");
  expect(log.splice(0)).toEqual(["set c", "set b", "open b", "set a", "open a"]);

  const context = WebApplicationContextUtils.getRequiredWebApplicationContext(app.context);
  const [one, other] = await Promise.all([context.getBean("lazy"), context.getBean("lazy")]);
  expect(one).toBe(other);
  await context.getBean("each");
  expect(log.splice(0)).toEqual(["set lazy", "open lazy", "set each", "open each"]);
  await app.close();
  expect(log).toEqual(["close lazy", "close a", "close b", "close c"]);
});

test("data sources come from a URL or from JNDI", async () => {
  const body = `<bean id="pool" class="org.apache.commons.dbcp.BasicDataSource" destroy-method="close" p:url="jdbc:sqlite:a.db" p:maxActive="5"/>
    <bean id="named" class="org.springframework.jndi.JndiObjectFactoryBean" p:jndiName="java:comp/env/jdbc/shop"/>
    <bean id="user" class="demo.User"><constructor-arg><list><ref bean="pool"/><ref bean="named"/></list></constructor-arg></bean>`;
  const user = classFile(
    "User",
    `{ answers = []; constructor(private sources) {}
      async afterPropertiesSet() {
        for (const source of this.sources) {
          const connection = await source.getConnection();
          const rows = await connection.createStatement().executeQuery("select 6 * 7");
          await rows.next(); this.answers.push(rows.getInt(1)); await connection.close();
        } } }`,
  );
  const { app } = await serveFiles(application(body, user), { dataSources: { "jdbc/shop": { url: "sqlite:b.db" } } });
  expect(WebApplicationContextUtils.getWebApplicationContext(app.context).getBean("user").answers).toEqual([42, 42]);
});

describe("mistakes", () => {
  test("are all reported at once, each at its line", async () => {
    const problems = await problemsOf(`<bean id="a" class="demo.Bax" lazy-init="true"/>
      <bean id="b" class="demo.Box" p:value-ref="aa"/>
      <bean id="c" class="demo.Pair"><constructor-arg ref="d"/></bean><bean id="d" class="demo.Box" p:value-ref="c"/>
      <aop:config/>
      <tx:annotation-driven/>
      <context:component-scan base-package="demo"/>
      <bean id="e" class="demo.Box" scope="session" autowire="byType"><lookup-method name="x"/></bean>
      <bean id="f" parent="f"/>
      <bean id="b2" clas="demo.Box"/>
      <import resource="applicationContext.xml"/><import resource="gone.xml"/>
      <bean class="${CONFIGURER}"/><bean id="g" class="demo.Box" p:value="\${nowhere}"/>
      <bean id="g2" class="demo.Box"><property name="value" value="1" ref="g"/></bean>
      <bean id="h" class="demo.Box" scope="prototype" p:value-ref="h"/>
      <bean class="org.springframework.orm.hibernate3.LocalSessionFactoryBean"/>`);
    const expected = [
      '3 missing-class There is no class "demo.Bax". Did you mean "demo.Box"?',
      '4 unknown-bean There is no bean "aa". Did you mean "a"?',
      "5 circular-beans These beans need one another in a circle: c -> d -> c.",
      "6 unsupported-spring <aop:config>",
      "7 unsupported-spring <tx:annotation-driven>",
      "8 unsupported-spring <context:component-scan>",
      '9 unsupported-spring The scope "session"',
      '9 unsupported-spring Autowiring "byType"',
      "9 unsupported-spring <lookup-method>",
      '10 circular-beans "f" ends up as its own parent.',
      '11 invalid-bean <bean> needs a "class"',
      '11 invalid-bean <bean> has no attribute "clas". Did you mean "class"?',
      "12 circular-beans",
      '12 missing-beans-file There is no file "gone.xml".',
      '13 unknown-placeholder The placeholder "nowhere" has no value.',
      "14 invalid-bean <property> needs exactly one",
      "15 circular-beans These beans need one another in a circle: h -> h.",
      "16 missing-class",
    ];
    expect(problems).toEqual(expected.map((text) => expect.stringContaining(`applicationContext.xml:${text}`)));
  });

  test("that show when a bean is made stand at their cause, and not at the beans that need it", async () => {
    const problems = await problemsOf(
      `<bean id="user" class="demo.Box" p:value-ref="a"/>
      <bean id="a" class="demo.Box" p:valeu="1"/>
      <bean id="b" class="demo.Count" p:count="many"/>
      <bean id="c" class="demo.Count" init-method="strat"/>
      <bean id="d" class="demo.Count" init-method="start"/>
      <bean id="e" class="demo.Count"><property name="count"><list/></property></bean>
      <bean id="f" class="demo.Box" p:valeu="1" scope="prototype"/>
      <bean id="g" class="demo.Box"><constructor-arg value="1"/></bean>`,
      classFile("Count", '{ count = 0; start() { throw new Error("No start."); } }'),
    );
    const expected = [
      /:4 .*Did you mean "value"/,
      /:5 .*"many" is not/,
      /:6 .*Did you mean "start"/,
      /:7 .*No start/,
      /:8 .*A list is given/,
      /:9 .*no property "valeu"/,
      /:10 .*more than it takes/,
    ];
    expect(problems).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  test("a missing root file is reported at the listener", async () => {
    expect(await problemsOf("", {}, "classpath:gone.xml")).toEqual([
      'web.xml:1 missing-beans-file There is no file "classpath:gone.xml".',
    ]);
  });
});
