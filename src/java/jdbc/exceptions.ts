import { DatabaseError } from "../../db/errors.js";
import { Exception, namePackage } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";

export class SQLException extends Exception {
  readonly #state: string | null;
  readonly #code: int;
  #next: SQLException | null = null;

  /** After the reason come, each if wanted: the SQL state, the vendor's code and a cause. */
  constructor(reason: string | Error | null = null, ...details: (string | int | Error | null)[]) {
    super(
      reason,
      details.find((detail) => detail instanceof Error),
    );
    this.#state = details.find((detail) => typeof detail === "string") ?? null;
    this.#code = details.find((detail) => typeof detail === "number") ?? 0;
  }

  getSQLState(): string | null {
    return this.#state;
  }

  getErrorCode(): int {
    return this.#code;
  }

  getNextException(): SQLException | null {
    return this.#next;
  }

  setNextException(next: SQLException): void {
    if (this.#next) this.#next.setNextException(next);
    else this.#next = next;
  }
}

export class SQLIntegrityConstraintViolationException extends SQLException {}
export class SQLSyntaxErrorException extends SQLException {}
export class SQLFeatureNotSupportedException extends SQLException {}

export class BatchUpdateException extends SQLException {
  constructor(
    failure: SQLException,
    private readonly counts: readonly int[],
  ) {
    super(failure.getMessage(), failure.getSQLState(), failure.getErrorCode(), failure);
    this.setNextException(failure);
  }

  getUpdateCounts(): int[] {
    return [...this.counts];
  }
}

namePackage("java.sql", {
  SQLException,
  SQLIntegrityConstraintViolationException,
  SQLSyntaxErrorException,
  SQLFeatureNotSupportedException,
  BatchUpdateException,
});

const BY_STATE_CLASS: Readonly<Record<string, typeof SQLException>> = {
  "23": SQLIntegrityConstraintViolationException,
  "42": SQLSyntaxErrorException,
};

/** Runs a call to the database, and fails as JDBC would. */
export async function overJdbc<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    const Type = BY_STATE_CLASS[error.sqlState.slice(0, 2)] ?? SQLException;
    throw new Type(messageOf(error), error.sqlState, error.vendorCode);
  }
}

const POSTGRES_FIELDS = { detail: "Detail", hint: "Hint", position: "Position", where: "Where" };

/** Pages show these messages and code searches them, so PostgreSQL's are laid out as its JDBC driver does. */
function messageOf({ message, cause }: DatabaseError): string {
  const fields: Readonly<Record<string, unknown>> = Object(cause);
  if (typeof fields.severity !== "string" || fields.message !== message) return message;
  const details = Object.entries(POSTGRES_FIELDS).flatMap(([key, label]) =>
    fields[key] ? `${label}: ${fields[key]}` : [],
  );
  return [`${fields.severity}: ${message}`, ...details].join("\n  ");
}
