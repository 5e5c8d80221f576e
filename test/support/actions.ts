import type { Files } from "./server.js";

const IMPORTS = 'import * as kp from "kingpost";';

/** The file of a class `demo.NAME`, in which Kingpost's exports are under `kp`. */
export function classFile(name: string, rest: string): Files {
  return { [`src/demo/${name}.ts`]: `${IMPORTS}\nexport class ${name} ${rest}` };
}

/** The file of an action whose `execute` has this body. There, `say(x)` answers with a line of text. */
export function actionFile(name: string, body: string, members = ""): Files {
  const say = "const say = (text) => void response.getWriter().print(text);";
  return classFile(
    name,
    `extends kp.Action {\nasync execute(mapping, form, request, response) { ${say}\n${body} }\n${members} }`,
  );
}

export function strutsConfig(mappings: string, others = ""): Files {
  const xml = `<struts-config>\n${others}\n<action-mappings>\n${mappings}\n</action-mappings>\n</struts-config>`;
  return { "webapp/WEB-INF/struts-config.xml": xml };
}

/** A web.xml with the controller at `*.do`, and more. */
export function webXml(
  more: string,
  controllerParameters = "",
  controller = "org.apache.struts.action.ActionServlet",
): Files {
  const xml = `<web-app>
    <servlet><servlet-name>action</servlet-name><servlet-class>${controller}</servlet-class>${controllerParameters}</servlet>
    <servlet-mapping><servlet-name>action</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>
    ${more}
  </web-app>`;
  return { "webapp/WEB-INF/web.xml": xml };
}

/** An application whose one action answers at `/go.do`. */
export function oneAction(body: string): Files {
  return { ...actionFile("Go", body), ...strutsConfig('<action path="/go" type="demo.Go"/>') };
}
