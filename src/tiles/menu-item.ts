/** An entry of a menu, as `<item>` declares it. */
export interface MenuItem {
  getValue(): string | null;
  setValue(value: string | null): void;
  getLink(): string | null;
  setLink(link: string | null): void;
  getIcon(): string | null;
  setIcon(icon: string | null): void;
  getTooltip(): string | null;
  setTooltip(tooltip: string | null): void;
}

export class SimpleMenuItem implements MenuItem {
  private value: string | null = null;
  private link: string | null = null;
  private icon: string | null = null;
  private tooltip: string | null = null;

  getValue(): string | null {
    return this.value;
  }

  setValue(value: string | null): void {
    this.value = value;
  }

  getLink(): string | null {
    return this.link;
  }

  setLink(link: string | null): void {
    this.link = link;
  }

  getIcon(): string | null {
    return this.icon;
  }

  setIcon(icon: string | null): void {
    this.icon = icon;
  }

  getTooltip(): string | null {
    return this.tooltip;
  }

  setTooltip(tooltip: string | null): void {
    this.tooltip = tooltip;
  }

  toString(): string {
    const { value, link, tooltip, icon } = this;
    const given = Object.entries({ value, link, tooltip, icon }).filter(([, text]) => text !== null);
    return `SimpleMenuItem[${given.map(([name, text]) => `${name}=${text}, `).join("")}]`;
  }
}
