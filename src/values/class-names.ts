const names = new WeakMap<object, string>();

/** Records the name that Java would know a class by, such as `demo.model.Product`. */
export function nameClass(type: object, fullName: string): void {
  names.set(type, fullName);
}

export function className(type: { readonly name: string }): string {
  return names.get(type) ?? type.name;
}

export function isNamedClass(value: object): value is { readonly name: string } {
  return names.has(value);
}
