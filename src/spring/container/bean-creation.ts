import { methodNames } from "../../beans/methods.js";
import { writableNames } from "../../beans/property-table.js";
import { isScalar } from "../../beans/property-type.js";
import { writableType, writePath, writeProperty } from "../../beans/write.js";
import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { constructed } from "../../values/construction.js";
import { asError } from "../../values/exceptions.js";
import type { BeanDefinition, Callback } from "../definitions/definitions.js";
import { problems } from "../problems.js";
import { bindingPath } from "../property-paths.js";
import { argumentsFor } from "./arguments.js";
import type { Container } from "./container.js";
import { BeansException } from "./exceptions.js";
import type { FactoryBean } from "./lifecycle.js";
import { signaturesOf, wantedBy } from "./signatures.js";
import { Values } from "./values.js";

type Method = (...values: unknown[]) => unknown;

/** The making of one bean. A failure is thrown as a diagnostic, at the part of the definition that was under way. */
export class BeanCreation {
  /** The object as soon as it exists, which is before it is ready. */
  instance: object | undefined;
  isDone = false;
  #at: Position;
  readonly #values: Values;

  /** @param isKept Whether the bean lives, and so is destroyed, with the application. */
  constructor(
    readonly bean: BeanDefinition,
    private readonly container: Container,
    private readonly isKept: boolean,
  ) {
    this.#at = bean.at;
    this.#values = new Values(container, (inner) => new BeanCreation(inner, container, isKept).run());
  }

  async run(): Promise<unknown> {
    try {
      for (const { value } of this.bean.dependsOn) await this.container.get(value);
      const made = await this.#instantiate();
      if (typeof made !== "object" || made === null) return made;
      this.instance = await constructed(made);
      await this.#setProperties(made);
      await this.#introduce(made);
      await this.#initialise(made);
      return "getObjectType" in made && "getObject" in made ? await this.#productOf(made as FactoryBean) : made;
    } catch (cause) {
      if (cause instanceof DiagnosticError) throw cause;
      const message = `The bean "${this.bean.name}" cannot be set up: ${asError(cause).message}`;
      throw new DiagnosticError([problems.error("failing-bean", this.#at, message)], { cause });
    } finally {
      this.isDone = true;
    }
  }

  async #instantiate(): Promise<unknown> {
    const { type, factoryBean, factoryMethod, arguments: given } = this.bean;
    const maker: object = Object(
      factoryBean
        ? await this.container.get(factoryBean.value)
        : this.container.environment.classes.loaded(type?.className ?? ""),
    );
    const signatures = signaturesOf(await constructed(maker), factoryMethod?.value ?? "constructor");
    const values = await argumentsFor(given, signatures, this.#values);
    if (!factoryMethod) return Reflect.construct(maker as new () => object, values);
    return this.#callback(maker, { ...factoryMethod, isOptional: false })?.(...values);
  }

  async #setProperties(made: object): Promise<void> {
    for (const [name, value] of this.bean.properties) {
      this.#at = value.at;
      await writePath(made, bindingPath(name), await this.#values.resolve(value, wantedBy(made, name)));
    }
    this.#at = this.bean.at;
    for (const name of this.bean.autowires ? writableNames(made) : []) {
      const type = writableType(made, name);
      if (this.bean.properties.has(name) || !type || isScalar(type)) continue;
      if (this.container.context.containsBean(name)) await writeProperty(made, name, await this.container.get(name));
    }
  }

  /** Spring's `…Aware` interfaces. */
  async #introduce(made: object): Promise<void> {
    const { context, environment } = this.container;
    if (!this.bean.properties.has("beanName")) await methodOf(made, "setBeanName")?.(this.bean.name);
    await methodOf(made, "setApplicationContext")?.(context);
    await methodOf(made, "setServletContext")?.(environment.context);
  }

  async #initialise(made: object): Promise<void> {
    const { init, destroy, at } = this.bean;
    const withStandard = (value: string, own: Callback | undefined): Callback[] => {
      const takesNothing = Reflect.get(made, value)?.length === 0;
      return [
        ...(takesNothing && own?.value !== value ? [{ value, at, isOptional: true }] : []),
        ...(own ? [own] : []),
      ];
    };
    const closers = withStandard("destroy", destroy).flatMap((callback) => this.#callback(made, callback) ?? []);
    for (const callback of withStandard("afterPropertiesSet", init)) await this.#callback(made, callback)?.();
    for (const close of this.isKept ? closers.reverse() : []) {
      this.container.environment.onClose(async () => void (await close()));
    }
  }

  async #productOf(factory: FactoryBean): Promise<unknown> {
    if (this.isKept && (await factory.isSingleton?.()) === false) {
      throw new BeansException('A factory whose products are not singletons needs scope="prototype".');
    }
    return factory.getObject();
  }

  #callback(holder: object, { value: name, at, isOptional }: Callback): Method | undefined {
    const method = methodOf(holder, name);
    if (!method && isOptional) return undefined;
    this.#at = isOptional ? this.bean.at : at;
    if (method) return method;
    const known = typeof holder === "function" ? Object.getOwnPropertyNames(holder) : methodNames(holder);
    throw new BeansException(`There is no method "${name}".${didYouMean(name, known)}`);
  }
}

/** As in Spring, it need not be public. */
function methodOf(holder: object, name: string): Method | undefined {
  const method: unknown = Reflect.get(holder, name);
  return typeof method === "function" ? method.bind(holder) : undefined;
}
