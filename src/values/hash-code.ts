/** Java's `String.hashCode`. Hash codes decide the order in which a translated `HashMap` lists its keys. */
export function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Java's `BigInteger.hashCode`. */
export function hashOfInteger(value: bigint): number {
  let hash = 0;
  let weight = 1;
  for (let rest = value < 0n ? -value : value; rest > 0n; rest >>= 32n) {
    hash = (hash + Math.imul(Number(BigInt.asIntN(32, rest)), weight)) | 0;
    weight = Math.imul(weight, 31);
  }
  return value < 0n ? -hash | 0 : hash;
}
