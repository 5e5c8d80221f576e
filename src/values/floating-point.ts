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
  const shortest = value.toExponential();
  // Java works out a second digit, which for the smallest numbers is not 0.
  const [digits, exponent] = (shortest.includes(".") ? shortest : value.toExponential(1)).split("e");
  return `${digits}E${Number(exponent)}`;
}

export function floatToString(value: number): string {
  const float = Math.fround(value);
  const magnitude = Math.abs(float);
  return doubleToString(
    magnitude >= 2 ** 24 && magnitude < 2 ** 63 ? wholeDigitsOfFloat(float) : shortestDecimalOfFloat(float),
  );
}

/** Up to Java 18, a large whole float loses only the digits that lie well below its last bit. */
function wholeDigitsOfFloat(float: number): number {
  const whole = BigInt(Math.abs(float));
  const spareBits = Math.max(0, whole.toString(2).length - 26);
  const unit = 10n ** BigInt(Math.floor(spareBits * Math.log10(2)));
  return Math.sign(float) * Number(((whole + unit / 2n) / unit) * unit);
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
