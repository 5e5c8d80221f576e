/** The little that is used of the DOM. Its full types would clash with Node's in the rest of the source. */
export interface Control {
  readonly name: string;
  readonly type: string;
  readonly value: string;
  readonly disabled: boolean;
  readonly checked?: boolean;
  readonly selectedOptions?: ArrayLike<{ readonly value: string }>;
  matches(selector: string): boolean;
  focus(): void;
}

export interface HtmlForm {
  getAttribute(name: string): string | null;
  dispatchEvent(event: Event): boolean;
}

export interface Failure {
  /** Of the control. */
  readonly name: string;
  readonly message: string;
}

declare const HTMLFormElement: { readonly prototype: object };
declare function alert(message: string): void;

/** The controls that the form would send, by name. */
export function controlsOf(form: HtmlForm): Map<string, Control[]> {
  // A control named "elements" would hide the form's own property.
  const all = Reflect.get(HTMLFormElement.prototype, "elements", form) as ArrayLike<Control>;
  const byName = new Map<string, Control[]>();
  for (const control of Array.from(all)) {
    if (control.name && !control.matches(":disabled"))
      byName.set(control.name, [...(byName.get(control.name) ?? []), control]);
  }
  return byName;
}

/** The values that the server would get for controls of one name. */
export function sentValues(controls: readonly Control[]): string[] {
  return controls.flatMap((control) => {
    if (control.selectedOptions) return Array.from(control.selectedOptions, (option) => option.value);
    if (control.type === "checkbox" || control.type === "radio") return control.checked ? [control.value] : [];
    return [control.type === "textarea" ? control.value.replace(/\r?\n/g, "\r\n") : control.value];
  });
}

/** Lets the page show the failures in its own way. False if it has, by cancelling the event. */
export function announce(form: HtmlForm, failures: readonly Failure[]): boolean {
  return form.dispatchEvent(
    new CustomEvent("kingpost:invalid", { bubbles: true, cancelable: true, detail: { failures } }),
  );
}

export function showErrors(messages: readonly string[], first: Control | null | undefined): void {
  first?.focus?.();
  alert(messages.join("\n"));
}
