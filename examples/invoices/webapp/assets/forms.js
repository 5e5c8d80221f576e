// Every form works without this script. It puts what html:javascript finds where the server would put it.

document.addEventListener("submit", beforeValidation, { capture: true });
document.addEventListener("kingpost:invalid", showFailures);
document.addEventListener("submit", focusFirstError);
focusFirstError();

function beforeValidation({ target: form, submitter }) {
  // The Validator skips its checks while this is set, as it must for the buttons that add and remove lines.
  window.bCancel = Boolean(submitter?.formNoValidate);
  for (const error of form.querySelectorAll(".field-error")) error.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

function showFailures(event) {
  event.preventDefault();
  for (const { name, message } of event.detail.failures) {
    const control = event.target.elements.namedItem(name);
    if (!control.hasAttribute("aria-invalid")) showError(control, message);
  }
}

function showError(control, message) {
  const error = document.createElement("p");
  error.id = `${control.id}-errors`;
  error.className = "field-error";
  error.textContent = message;
  control.after(error);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", error.id);
}

function focusFirstError(event) {
  (event?.target ?? document).querySelector("[aria-invalid]")?.focus();
}
