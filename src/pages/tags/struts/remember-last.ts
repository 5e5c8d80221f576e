/** One place in a page nearly always meets the same module, or the same locale and pattern, as the last time. */
export function rememberLast<A, B, R>(compute: (first: A, second: B) => R): (first: A, second: B) => R {
  let last: { readonly first: A; readonly second: B; readonly result: R } | undefined;
  return (first, second) => {
    if (last === undefined || last.first !== first || last.second !== second) {
      last = { first, second, result: compute(first, second) };
    }
    return last.result;
  };
}
