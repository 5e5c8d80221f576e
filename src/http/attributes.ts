/** Sets an attribute of a scope. As in Java, setting null removes it. */
export function putAttribute(scope: Map<string, unknown>, name: string, value: unknown): void {
  if (value === null || value === undefined) scope.delete(name);
  else scope.set(name, value);
}
