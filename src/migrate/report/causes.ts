import type { Obstacle } from "../model/obstacle.js";

/** By what the name of the missing class or member begins with. The first that fits counts. */
const TECHNOLOGIES: Readonly<Record<string, RegExp>> = {
  Hibernate: /^(org|net\.sf)\.hibernate\.|^org\.springframework\.orm\.hibernate/,
  JPA: /^javax\.persistence\./,
  iBATIS: /^(com\.ibatis|org\.apache\.ibatis)\./,
  EJB: /^(javax\.ejb|java\.rmi|javax\.rmi)\./,
  Spring: /^org\.springframework\./,
  Reflection: /^java\.(lang\.(reflect\.|Class\b|ClassLoader)|beans\.)/,
  Threads: /^java\.(lang\.(Thread|Object\.(wait|notify))|util\.(concurrent\.|Timer))/,
  Mail: /^javax\.(mail|activation)\./,
  "XML APIs": /^(javax\.xml|org\.w3c|org\.xml|org\.jdom|org\.dom4j)/,
};

/** The heading under which an obstacle is reported: a technology, or else the package or class that is missing. */
export function causeOf({ code, subject }: Obstacle): string {
  const technology = Object.entries(TECHNOLOGIES).find(([, pattern]) => pattern.test(subject));
  switch (code) {
    case "missing-class":
      return technology?.[0] ?? `Missing library: ${libraryOf(subject)}`;
    case "missing-member":
      return technology?.[0] ?? `Missing members of ${subject.replace(/\.?[\w$]+(\(.*)?$/, "") || "a page"}`;
    case "missing-tags":
      return `Missing tag library: ${subject}`;
    case "cannot-wait":
      return "A blocking call where nothing can wait";
    case "unsupported-java":
      return "Unsupported Java";
  }
}

function libraryOf(className: string): string {
  const packages = className.split(".").filter((part) => /^[a-z_]/.test(part));
  const depth = className.startsWith("org.apache.commons.") ? 4 : 3;
  return packages.slice(0, depth).join(".") || "classes whose package is not known";
}
