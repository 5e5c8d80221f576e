/** JavaScript that means the same whatever the encoding of its page. */
export function inAscii(script: string): string {
  return script.replace(/[\x7f-\uffff]/g, escaped);
}

/** A value as JavaScript without markup, which is safe in any script element. */
export function literal(value: unknown): string {
  return inAscii(JSON.stringify(value)).replace(/[<>&]/g, escaped);
}

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
