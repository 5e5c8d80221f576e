import type { MaybeAsync } from "../../values/maybe-async.js";
import type { HttpRequest } from "../request.js";

export interface User {
  readonly name: string;
  readonly roles: readonly string[];
}

/** What the visitor typed, where web.xml asks for a BASIC or FORM login. */
export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** Says who is making a request, or null for nobody. It checks the credentials if there are any. */
export type Authenticate = (request: HttpRequest, credentials: Credentials | null) => MaybeAsync<User | null>;

export function hasRole(user: User | null, role: string): boolean {
  return user !== null && (role === "**" || user.roles.includes(role));
}
