/**
 * A JavaScript number cannot say that it is a `double`, and Java prints that one as `1.0`. Where no
 * declaration carries the type (a scoped attribute, an element of a list, an EL result) this box does.
 */
export class JavaDouble {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }

  toString(): string {
    return doubleToString(this.value);
  }
}

export class JavaFloat extends JavaDouble {
  override toString(): string {
    return floatToString(this.value);
  }
}

export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return withFraction(String(value));
  const [digits = "", exponent] = value.toExponential().split("e");
  return `${withFraction(digits)}E${Number(exponent)}`;
}

export function floatToString(value: number): string {
  return doubleToString(shortestDecimalOfFloat(Math.fround(value)));
}

function shortestDecimalOfFloat(float: number): number {
  if (float === 0 || !Number.isFinite(float)) return float;
  for (let precision = 2; ; precision++) {
    const candidate = Number(float.toPrecision(precision));
    if (Math.fround(candidate) === float) return candidate;
  }
}

function withFraction(digits: string): string {
  return digits.includes(".") ? digits : `${digits}.0`;
}
