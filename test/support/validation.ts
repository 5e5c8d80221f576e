import { type Files, serveFiles } from "./server.js";

export interface ValidatedApp {
  /** The `<field>` elements of the form, or a whole `<form-validation>`. */
  readonly rules: string;
  readonly formType?: string;
  readonly formProperties?: string;
  readonly mappingProperties?: string;
  readonly plugInProperties?: string;
  readonly messages?: string;
  readonly files?: Files;
}

export const variable = (name: string, value: string) =>
  `<var><var-name>${name}</var-name><var-value>${value}</var-value></var>`;

export const validation = (fields: string, global = "") =>
  `<form-validation><global>${global}</global><formset><form name="orderForm">${fields}</form></formset></form-validation>`;

/** An application in which /save.do validates orderForm, and answers "saved" or the errors, each followed by a bar. */
export function validatedFiles(app: ValidatedApp): Files {
  return {
    "webapp/WEB-INF/struts-config.xml": `<struts-config>
      <form-beans>
        <form-bean name="orderForm" type="${app.formType ?? "org.apache.struts.validator.LazyValidatorForm"}">${app.formProperties ?? ""}</form-bean>
      </form-beans>
      <action-mappings>
        <action path="/save" name="orderForm" scope="request" input="/errors.jsp" forward="/saved.jsp">${app.mappingProperties ?? ""}</action>
      </action-mappings>
      <message-resources parameter="Messages"/>
      <plug-in className="org.apache.struts.validator.ValidatorPlugIn">
        <set-property property="pathnames" value="/WEB-INF/validator-rules.xml,/WEB-INF/validation.xml"/>${app.plugInProperties ?? ""}
      </plug-in>
    </struts-config>`,
    "webapp/WEB-INF/validation.xml": app.rules.startsWith("<form-validation") ? app.rules : validation(app.rules),
    "src/Messages.properties": `errors.suffix=|\n${app.messages ?? ""}`,
    "webapp/errors.jsp": '<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %><html:errors/>',
    "webapp/saved.jsp": "saved",
    ...app.files,
  };
}

export const serveValidated = (app: ValidatedApp) => serveFiles(validatedFiles(app));
