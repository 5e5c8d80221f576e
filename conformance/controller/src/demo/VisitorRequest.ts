import { HttpRequestWrapper } from "kingpost";

export class VisitorRequest extends HttpRequestWrapper {
  override getRemoteUser() {
    return this.getSession().getAttribute("user") as string | null;
  }

  override isUserInRole(role: string) {
    return role === this.getSession().getAttribute("role");
  }

  override getParameterValues(name: string) {
    const values = super.getParameterValues(name);
    return name === "title" ? (values?.slice(0, 1).map((title) => title.trim()) ?? null) : values;
  }
}
