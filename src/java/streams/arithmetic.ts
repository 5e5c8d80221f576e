import type { double, int, long } from "../../values/java-types.js";
import { compareNumbers } from "../lang/objects.js";
import { int64 } from "../language/arithmetic.js";

export interface Arithmetic<N> {
  readonly least: N;
  readonly greatest: N;
  sum(values: readonly N[]): N;
}

export const INTS: Arithmetic<int> = {
  least: -(2 ** 31),
  greatest: 2 ** 31 - 1,
  sum: (values) => values.reduce((sum, value) => (sum + value) | 0, 0),
};

export const LONGS: Arithmetic<long> = {
  least: -(2n ** 63n),
  greatest: 2n ** 63n - 1n,
  sum: (values) => int64(values.reduce((sum, value) => sum + value, 0n)),
};

export const DOUBLES: Arithmetic<double> = {
  least: Number.NEGATIVE_INFINITY,
  greatest: Number.POSITIVE_INFINITY,
  sum: compensatedSum,
};

/** Kahan's summation, which Java's streams use: ten times 0.1 is 1.0. */
function compensatedSum(values: readonly double[]): double {
  let sum = 0;
  let excess = 0;
  for (const value of values) {
    const corrected = value - excess;
    const next = sum + corrected;
    excess = Number.isFinite(next) ? next - sum - corrected : 0;
    sum = next;
  }
  return sum - excess;
}

export class SummaryStatistics<N extends number | bigint> {
  constructor(
    private readonly values: readonly N[],
    private readonly arithmetic: Arithmetic<N>,
  ) {}

  getCount(): long {
    return BigInt(this.values.length);
  }

  getSum(): N {
    return this.arithmetic.sum(this.values);
  }

  getMin(): N {
    return this.values.toSorted(compareNumbers)[0] ?? this.arithmetic.greatest;
  }

  getMax(): N {
    return this.values.toSorted(compareNumbers).at(-1) ?? this.arithmetic.least;
  }

  getAverage(): double {
    return this.values.length === 0 ? 0 : compensatedSum(this.values.map(Number)) / this.values.length;
  }
}
