/** Text without case and accents. Each database has its own idea of both, so names are sorted and found by this. */
export function searchKey(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "");
}
