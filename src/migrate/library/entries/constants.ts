/** Describes a class's numeric constants with their values, so that they can label the cases of a `switch`. */
export function intConstants(exportName: string, values: object): string {
  const lines: string[] = [];
  for (const name in values) {
    const value: unknown = Reflect.get(values, name);
    if (typeof value === "number") lines.push(`static int ${name} = ${literal(value)} => ${exportName}.${name}`);
  }
  return lines.join("\n");
}

/** Java has no negative literals, but its hexadecimal ones wrap around. */
function literal(value: number): string {
  return value < 0 ? `0x${(value >>> 0).toString(16)}` : String(value);
}
