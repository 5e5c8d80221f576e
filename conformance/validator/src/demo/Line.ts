export class Line {
  sku: string | null = null;
  qty: string | null = null;
  note: string | null = null;
}
