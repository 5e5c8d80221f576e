import type { HttpRequest } from "../../http/request.js";
import { constructed } from "../../values/construction.js";
import { IllegalStateException } from "../../values/exceptions.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { declareSetters } from "../container/signatures.js";
import type { BindException } from "./bind-exception.js";
import { ServletRequestDataBinder } from "./binder.js";
import { AbstractController } from "./controllers.js";
import { ValidationUtils, type Validator } from "./validation.js";

/** The half of a form controller that makes a command, fills it from the request and validates it. */
export abstract class CommandController<Command> extends AbstractController {
  #name = "command";
  #type: (new () => Command) | null = null;
  #validators: readonly Validator[] = [];
  #validates = true;

  static {
    declareSetters(CommandController, {
      commandName: "string",
      commandClass: "JavaClass",
      validator: "Validator",
      validators: "Array",
      validateOnBinding: "boolean",
    });
  }

  getCommandName(): string {
    return this.#name;
  }

  setCommandName(name: string): void {
    this.#name = name;
  }

  getCommandClass(): (new () => Command) | null {
    return this.#type;
  }

  setCommandClass(type: new () => Command): void {
    this.#type = type;
  }

  getValidator(): Validator | null {
    return this.#validators[0] ?? null;
  }

  setValidator(validator: Validator): void {
    this.#validators = [validator];
  }

  setValidators(validators: readonly Validator[]): void {
    this.#validators = validators;
  }

  setValidateOnBinding(validates: boolean): void {
    this.#validates = validates;
  }

  protected createCommand(): MaybeAsync<Command> {
    if (!this.#type) throw new IllegalStateException(`${this.constructor.name} needs a "commandClass".`);
    return constructed(new this.#type() as Command & object);
  }

  /** The place to register editors, and to say which fields may be bound. */
  protected initBinder(_request: HttpRequest, _binder: ServletRequestDataBinder): MaybeAsync<void> {}

  protected onBind(request: HttpRequest, command: Command, _errors: BindException): MaybeAsync<void> {
    return this.onBindCommand(request, command);
  }

  protected onBindCommand(_request: HttpRequest, _command: Command): MaybeAsync<void> {}

  protected suppressValidation(_request: HttpRequest): MaybeAsync<boolean> {
    return false;
  }

  protected onBindAndValidate(_request: HttpRequest, _command: Command, _errors: BindException): MaybeAsync<void> {}

  protected async createBinder(request: HttpRequest, command: Command): Promise<ServletRequestDataBinder> {
    if (typeof command !== "object" || command === null) {
      throw new IllegalStateException(`The command of ${this.constructor.name} must be an object, not ${command}.`);
    }
    const binder = new ServletRequestDataBinder(command, this.#name);
    await this.initBinder(request, binder);
    return binder;
  }

  protected async bindAndValidate(request: HttpRequest, command: Command): Promise<ServletRequestDataBinder> {
    const binder = await this.createBinder(request, command);
    const errors = binder.getBindingResult();
    await binder.bind(request);
    await this.onBind(request, command, errors);
    if (this.#validates && !(await this.suppressValidation(request))) {
      for (const validator of this.#validators) await ValidationUtils.invokeValidator(validator, command, errors);
    }
    await this.onBindAndValidate(request, command, errors);
    return binder;
  }
}
