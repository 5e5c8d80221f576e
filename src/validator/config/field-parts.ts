/** What the children of a `<field>` share: a name, and a text that may be a key into a bundle. */
abstract class FieldPart {
  #name: string | null = null;
  #bundle: string | null = null;
  #resource: boolean;

  constructor(resource: boolean) {
    this.#resource = resource;
  }

  getName(): string | null {
    return this.#name;
  }

  setName(name: string | null): void {
    this.#name = name;
  }

  getBundle(): string | null {
    return this.#bundle;
  }

  setBundle(bundle: string | null): void {
    this.#bundle = bundle;
  }

  /** Whether the text is a key, or is to be used as it stands. */
  isResource(): boolean {
    return this.#resource;
  }

  setResource(resource: boolean): void {
    this.#resource = resource;
  }
}

/** A field's own message for the rule that it names. */
export class Msg extends FieldPart {
  #key = "";

  constructor() {
    super(true);
  }

  getKey(): string {
    return this.#key;
  }

  setKey(key: string): void {
    this.#key = key;
  }
}

/** An argument of a field's messages: of one rule's, or without a name, of all. */
export class Arg extends Msg {
  #position = -1;

  getPosition(): number {
    return this.#position;
  }

  setPosition(position: number): void {
    this.#position = position;
  }
}

/** A setting for a field's rules. */
export class Var extends FieldPart {
  #value: string;
  #jsType: string | null;

  constructor(name: string | null = null, value = "", jsType: string | null = null) {
    super(false);
    this.setName(name);
    this.#value = value;
    this.#jsType = jsType;
  }

  getValue(): string {
    return this.#value;
  }

  setValue(value: string): void {
    this.#value = value;
  }

  /** What a rule's script gets: an `int`, a `regexp` or a `string`. */
  getJsType(): string | null {
    return this.#jsType;
  }

  setJsType(jsType: string | null): void {
    this.#jsType = jsType;
  }
}
