import type { Position } from "../diagnostics/source-file.js";
import type { ElementReader } from "./element-reader.js";
import type { XmlElement } from "./xml-element.js";

/** One `web-resource-collection` with what its `security-constraint` demands. */
export interface SecurityConstraint {
  readonly at: Position;
  readonly patterns: readonly string[];
  /** Empty for all methods but the omitted ones. */
  readonly methods: readonly string[];
  readonly omittedMethods: readonly string[];
  /** Undefined lets everyone in, and empty nobody. `**` is anyone who is logged in. */
  readonly roles: readonly string[] | undefined;
  readonly needsHttps: boolean;
}

export interface SecurityConfig {
  readonly constraints: readonly SecurityConstraint[];
  readonly deniesUncoveredMethods: boolean;
  readonly authMethod: string | undefined;
  readonly realm: string;
  readonly loginPage: string | undefined;
  readonly loginErrorPage: string | undefined;
}

export function readSecurity(root: XmlElement, reader: ElementReader): SecurityConfig {
  const declaredRoles = root.childrenNamed("security-role").flatMap((role) => role.childTexts("role-name"));
  const login = root.child("login-config");
  return {
    constraints: root.childrenNamed("security-constraint").flatMap((one) => readConstraint(one, declaredRoles, reader)),
    deniesUncoveredMethods: root.child("deny-uncovered-http-methods") !== undefined,
    authMethod: login?.childText("auth-method")?.toUpperCase(),
    realm: login?.childText("realm-name") ?? "Authentication required",
    loginPage: login?.child("form-login-config")?.childText("form-login-page"),
    loginErrorPage: login?.child("form-login-config")?.childText("form-error-page"),
  };
}

function readConstraint(
  element: XmlElement,
  declaredRoles: readonly string[],
  reader: ElementReader,
): SecurityConstraint[] {
  // A misspelt element would leave the door open, so each is an error.
  const allow = (parent: XmlElement | undefined, names: string) =>
    parent && reader.allowChildren(parent, `description display-name ${names}`.split(" "));
  allow(element, "web-resource-collection auth-constraint user-data-constraint");
  allow(element.child("user-data-constraint"), "transport-guarantee");
  const roles = element.child("auth-constraint")?.childTexts("role-name");
  const guarantee = element.child("user-data-constraint")?.childText("transport-guarantee") ?? "NONE";
  return element.childrenNamed("web-resource-collection").map((collection) => {
    allow(collection, "web-resource-name url-pattern http-method http-method-omission");
    return {
      at: element.position,
      patterns: reader.urlPatterns(collection),
      methods: collection.childTexts("http-method").map((method) => method.toUpperCase()),
      omittedMethods: collection.childTexts("http-method-omission").map((method) => method.toUpperCase()),
      roles: roles?.flatMap((role) => (role === "*" ? declaredRoles : role)),
      needsHttps: guarantee.toUpperCase() !== "NONE",
    };
  });
}
