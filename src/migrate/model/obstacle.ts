/** Why a piece of Java has no translation. */
export interface Obstacle {
  readonly code: "missing-class" | "missing-member" | "missing-tags" | "cannot-wait" | "unsupported-java";
  /** The class, member or construct. */
  readonly subject: string;
}

/** Abandons the translation of the nearest whole expression or statement. */
export class Untranslatable implements Obstacle {
  constructor(
    readonly code: Obstacle["code"],
    readonly subject: string,
  ) {}
}

const REASONS: Readonly<Record<Obstacle["code"], (subject: string) => string>> = {
  "missing-class": (subject) => `${subject} is not available`,
  "missing-member": (subject) => `${subject} is not available`,
  "missing-tags": (subject) => `the tag library ${subject} is not available`,
  "cannot-wait": (subject) => `${subject} cannot wait for a blocking call`,
  "unsupported-java": (subject) => `${subject} is not supported`,
};

export function reasonFor({ code, subject }: Obstacle): string {
  return REASONS[code](subject);
}
