/** The valid name that a wrong one most likely stands for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const limit = Math.min(least, toleranceBetween(name, candidate) + 1);
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** A third of the name may be wrong. A package that both share does not count, or any class in it would be close. */
function toleranceBetween(name: string, candidate: string): number {
  let same = 0;
  while (same < name.length && name[same] === candidate[same]) same++;
  const ownPart = name.length - (name.slice(0, same).lastIndexOf(".") + 1);
  return Math.max(2, Math.floor(ownPart / 3));
}

/** A sentence to end a message with, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replace = (above[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      current.push(Math.min(replace, (above[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    above = current;
  }
  return above[to.length] ?? 0;
}
