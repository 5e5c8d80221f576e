import type { double } from "../../values/java-types.js";

/** A number with twice a double's digits, as the sum of two. */
type Wide = readonly [high: number, low: number];

const LARGEST_EXPONENT = 100_000;
/** Within this, no step overflows or loses its low half. */
const SAFE_MAGNITUDE = 1e280;

/**
 * V8's `Math.pow` is often one unit off where the JVM's is not: it has 10⁻⁴ as 0.00009999999999999999. Whole exponents,
 * which are those of interest and rounding, are therefore worked out with more digits.
 */
export function pow(base: double, exponent: double): double {
  const estimate = base ** exponent;
  const isInRange = Math.abs(estimate) < SAFE_MAGNITUDE && Math.abs(estimate) > 1 / SAFE_MAGNITUDE;
  if (!isInRange || !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT) return estimate;
  let power: Wide = [1, 0];
  let square: Wide = [base, 0];
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1) {
    if (rest % 2 === 1) power = times(power, square);
    square = times(square, square);
  }
  return exponent < 0 ? reciprocal(power) : power[0];
}

function reciprocal(value: Wide): number {
  const estimate = 1 / value[0];
  const [high, low] = times(value, [estimate, 0]);
  return estimate + estimate * (1 - high - low);
}

/** Dekker's product: the halves of two doubles multiply exactly, which tells what rounding took from the whole. */
function times([one, oneLow]: Wide, [other, otherLow]: Wide): Wide {
  const product = one * other;
  const [a, b] = halvesOf(one);
  const [c, d] = halvesOf(other);
  const rest = a * c - product + a * d + b * c + b * d + (one * otherLow + oneLow * other);
  const high = product + rest;
  return [high, rest - (high - product)];
}

function halvesOf(value: number): Wide {
  const spread = value * (2 ** 27 + 1);
  const high = spread - (spread - value);
  return [high, value - high];
}
