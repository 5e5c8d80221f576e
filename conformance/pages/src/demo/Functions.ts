import type { int } from "kingpost";

export const Functions = {
  shorten(text: string, length: int): string {
    return text.length <= length ? text : `${text.slice(0, length)}...`;
  },
};
