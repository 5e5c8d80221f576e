import type { Environment } from "../app/environment.js";
import type { ConversionOptions } from "../beans/convert.js";
import { isDynaBean } from "../beans/dyna-bean.js";
import { LAZY_CLASSES, whenConstructed } from "../beans/new-values.js";
import type { FormBeanConfig } from "../config/form-bean-config.js";
import { constructed } from "../values/construction.js";
import { ServletException } from "../values/exceptions.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../values/maybe-async.js";
import { ActionForm } from "./action-form.js";
import { BeanForm } from "./bean-form.js";
import { DynaActionForm } from "./dyna-action-form.js";
import { ATTACH, FormClass, type FormProperty } from "./form-class.js";
import { problems } from "./problems.js";
import { readFormProperty } from "./read-form-property.js";

/** Makes the forms of one `<form-bean>`. */
export interface FormFactory {
  create(): MaybeAsync<ActionForm>;
  /** Whether what a scope holds can serve as this form. If so, it is made ready for use. */
  accepts(existing: unknown): boolean;
}

type BeanClass = new () => object;
type Wrapper = new (bean: object) => BeanForm;

const WRAPPER = "org.apache.struts.validator.BeanValidatorForm";

/** A form whose class is missing is a warning now, and an error when a request needs it. */
export async function prepareFormFactory(
  config: FormBeanConfig,
  environment: Environment,
  options: ConversionOptions = {},
): Promise<FormFactory> {
  const { classes, report } = environment;
  const className = config.getType() ?? "";
  const type = await classes.loadClass({ className, at: config.positionOf("type") }, report, { ifMissing: "warning" });
  if (type === undefined) return failingFactory(config.getName(), className);

  const formClass = await readFormClass(config, type, environment, options);
  const isForm = type === ActionForm || type.prototype instanceof ActionForm;
  const wrapper = isForm ? null : (((await classes.load(WRAPPER)) as Wrapper | undefined) ?? BeanForm);
  return new ClassFormFactory(type, wrapper, formClass);
}

async function readFormClass(
  config: FormBeanConfig,
  type: BeanClass,
  environment: Environment,
  options: ConversionOptions,
): Promise<FormClass> {
  const configs = config.findFormPropertyConfigs();
  const properties: FormProperty[] = [];
  if (isDynaBean(type.prototype)) {
    for (const each of configs) properties.push(await readFormProperty(each, environment, options));
    const mayBeLazy = type !== DynaActionForm && !(type.prototype instanceof DynaActionForm);
    if (mayBeLazy) for (const name of Object.values(LAZY_CLASSES)) await environment.classes.load(name);
  } else if (configs.length > 0) {
    const message = `The form-property elements of "${config.getName()}" have no effect: ${type.name} is not a dyna form.`;
    environment.report(problems.warning("unused-form-property", config.positionOf("type"), message));
  }
  return new FormClass(config.getName(), properties, config.isRestricted());
}

class ClassFormFactory implements FormFactory {
  constructor(
    private readonly type: BeanClass,
    /** For a class that is no form itself. */
    private readonly wrapper: Wrapper | null,
    private readonly formClass: FormClass,
  ) {}

  create(): MaybeAsync<ActionForm> {
    return andThen(constructed(new this.type()), (bean) => {
      const form = this.wrapper ? new this.wrapper(bean) : (bean as ActionForm);
      if (!hasFormClass(form)) return form;
      form[ATTACH](this.formClass);
      const initialValues = this.formClass.properties.flatMap((property) => form.get(property.getName()));
      return andThen(forEachInTurn(initialValues, whenConstructed), () => form);
    });
  }

  accepts(existing: unknown): boolean {
    const bean = this.wrapper && existing instanceof BeanForm ? existing.getInstance() : existing;
    if (!(existing instanceof ActionForm && bean instanceof this.type)) return false;
    if (!hasFormClass(existing)) return true;
    // Dyna forms of one class differ by their form beans.
    if (isDynaBean(bean) && formNameOf(existing) !== this.formClass.getName()) return false;
    existing[ATTACH](this.formClass);
    return true;
  }
}

function hasFormClass(form: ActionForm): form is DynaActionForm | BeanForm {
  return form instanceof DynaActionForm || form instanceof BeanForm;
}

function formNameOf(form: DynaActionForm | BeanForm): string | null {
  return form instanceof BeanForm ? form.getStrutsConfigFormName() : form.getDynaClass().getName();
}

function failingFactory(name: string, className: string): FormFactory {
  return {
    create() {
      throw new ServletException(
        `The form "${name}" cannot be created, because its class "${className}" did not load.`,
      );
    },
    accepts: () => false,
  };
}
