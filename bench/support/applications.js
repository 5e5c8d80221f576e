import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { KINGPOST, pathOf } from "./servers.js";

const SCRATCH = mkdtempSync(join(tmpdir(), "kingpost-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

export function scratchFolder() {
  return mkdtempSync(join(SCRATCH, "folder-"));
}

/** A conformance suite's Java application, as `kingpost migrate` writes it. */
export function migrated(suite) {
  const folder = scratchFolder();
  execFileSync(process.execPath, [KINGPOST, "migrate", pathOf(`conformance/${suite}`), folder], { stdio: "pipe" });
  return folder;
}

/** An application in which each mapping, `/page0.do` and so on, has its own action class, form bean, message and page. */
export function generated(mappings) {
  const folder = scratchFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const each = (line) => Array.from({ length: mappings }, (_, index) => line(index)).join("\n");
  for (let index = 0; index < mappings; index++) {
    write(`src/big/Action${index}.ts`, actionSource(index));
    write(`webapp/WEB-INF/pages/page${index}.jsp`, pageSource(index));
  }
  write(
    "src/big/Messages.properties",
    each((index) => `title${index}=Page ${index}`),
  );
  write(
    "webapp/WEB-INF/struts-config.xml",
    `<struts-config>
      <form-beans>${each(formBean)}</form-beans>
      <action-mappings>${each(mapping)}</action-mappings>
      <message-resources parameter="big.Messages"/>
    </struts-config>`,
  );
  return folder;
}

const formBean = (index) => `<form-bean name="form${index}" type="org.apache.struts.action.DynaActionForm">
  <form-property name="name" type="java.lang.String"/></form-bean>`;

const mapping = (index) => `<action path="/page${index}" type="big.Action${index}" name="form${index}" scope="request">
  <forward name="success" path="/WEB-INF/pages/page${index}.jsp"/></action>`;

const actionSource = (index) => `import { Action, type ActionMapping, type DynaActionForm } from "kingpost";

export class Action${index} extends Action<DynaActionForm> {
  override execute(mapping: ActionMapping, form: DynaActionForm) {
    form.set("name", "Name ${index}");
    return mapping.findForward("success");
  }
}
`;

const pageSource = (index) => `<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<h1><bean:message key="title${index}"/></h1>
<html:form action="/page${index}"><html:text property="name"/><html:submit/></html:form>
`;
