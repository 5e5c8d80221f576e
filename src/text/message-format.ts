import { toText } from "../values/to-text.js";
import { Locale } from "./locale.js";

export type ArgumentPrinter = (value: unknown) => string;

export class MessageFormat {
  constructor(
    private readonly pattern: string,
    private locale = Locale.getDefault(),
  ) {}

  setLocale(locale: Locale): void {
    this.locale = locale;
  }

  formatWith(args: readonly unknown[], print: ArgumentPrinter = toText): string {
    return this.pattern.replace(/''|\{(\d+)\}/g, (all, index) =>
      all === "''" ? "'" : index < args.length ? print(args[index]) : all,
    );
  }
}
