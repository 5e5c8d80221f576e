export class HelloService {
  sayHello(name: string): string {
    return `Hello ${name}!`;
  }
}
