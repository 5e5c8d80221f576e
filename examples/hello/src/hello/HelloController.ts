import type { HttpRequest, HttpResponse } from "kingpost";
import { ModelAndView, SimpleFormController } from "kingpost/spring";
import type { HelloService } from "./HelloService.js";
import { Name } from "./Name.js";

export class HelloController extends SimpleFormController<Name> {
  constructor(private readonly helloService: HelloService) {
    super();
    this.setCommandClass(Name);
    this.setCommandName("name");
    this.setFormView("nameView");
    this.setSuccessView("helloView");
  }

  protected override onSubmit(_request: HttpRequest, _response: HttpResponse, name: Name): ModelAndView {
    return new ModelAndView(this.getSuccessView(), { helloMessage: this.helloService.sayHello(name.value.trim()) });
  }
}
