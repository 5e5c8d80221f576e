import type { Arguments, MessageSourceResolvable } from "../container/messages.js";
import { withoutSubscripts } from "../property-paths.js";

export class ObjectError implements MessageSourceResolvable {
  constructor(
    private readonly objectName: string,
    private readonly codes: readonly string[],
    private readonly args: Arguments,
    private readonly defaultMessage: string | null,
  ) {}

  getObjectName(): string {
    return this.objectName;
  }

  /** The most specific first. */
  getCodes(): string[] {
    return [...this.codes];
  }

  getCode(): string | null {
    return this.codes.at(-1) ?? null;
  }

  getArguments(): unknown[] | null {
    return this.args && [...this.args];
  }

  getDefaultMessage(): string | null {
    return this.defaultMessage;
  }
}

export class FieldError extends ObjectError {
  /** @internal */
  constructor(
    private readonly field: string,
    private readonly rejectedValue: unknown,
    private readonly bindingFailure: boolean,
    ...error: ConstructorParameters<typeof ObjectError>
  ) {
    super(...error);
  }

  getField(): string {
    return this.field;
  }

  getRejectedValue(): unknown {
    return this.rejectedValue;
  }

  /** Whether the text could not be put into the command at all. */
  isBindingFailure(): boolean {
    return this.bindingFailure;
  }
}

/** The keys under which a field's message is looked for: `required.order.lines[0].count`, …, `required`. */
export function fieldCodes(code: string, objectName: string, field: string, typeName?: string): string[] {
  const paths = [field, withoutSubscripts(field)];
  const last = field.slice(field.lastIndexOf(".") + 1);
  const qualifiers = [
    ...paths.map((path) => `${objectName}.${path}`),
    ...paths,
    last,
    withoutSubscripts(last),
    typeName,
  ];
  return [...new Set(qualifiers.flatMap((qualifier) => (qualifier ? `${code}.${qualifier}` : []))), code];
}
