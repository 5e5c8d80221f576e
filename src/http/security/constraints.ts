import type { SecurityConfig, SecurityConstraint } from "../../config/read-security.js";
import { UrlPatterns } from "../url-patterns.js";

export interface Demand {
  /** Undefined lets everyone in, and empty nobody. */
  readonly roles: readonly string[] | undefined;
  readonly needsHttps: boolean;
}

const OPEN: Demand = { roles: undefined, needsHttps: false };
const CLOSED: Demand = { roles: [], needsHttps: false };

/** What web.xml demands of a request. Only the constraints on the pattern that fits its path best count. */
export class Constraints {
  readonly #patterns = new UrlPatterns<readonly SecurityConstraint[]>([]);

  constructor(private readonly config: SecurityConfig) {
    for (const pattern of new Set(config.constraints.flatMap(({ patterns }) => patterns))) {
      const sharing = config.constraints.filter(({ patterns }) => patterns.includes(pattern));
      this.#patterns.add(pattern === "*" ? "/*" : pattern, sharing);
    }
  }

  demandOn(method: string, path: string): Demand {
    const onPath = this.#patterns.match(path)?.target ?? this.#patterns.fallback;
    // HEAD runs the same code as GET, and so would be a way round a constraint that lists only GET.
    const covering = onPath.filter((one) => covers(one, method) || (method === "HEAD" && covers(one, "GET")));
    if (covering.length === 0) return onPath.length > 0 && this.config.deniesUncoveredMethods ? CLOSED : OPEN;
    if (covering.some(({ roles }) => roles?.length === 0)) return CLOSED;
    return {
      roles: covering.every(({ roles }) => roles) ? covering.flatMap(({ roles }) => roles ?? []) : undefined,
      needsHttps: covering.every(({ needsHttps }) => needsHttps),
    };
  }
}

function covers({ methods, omittedMethods }: SecurityConstraint, method: string): boolean {
  return methods.length > 0 ? methods.includes(method) : !omittedMethods.includes(method);
}
