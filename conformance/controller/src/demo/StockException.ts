export class StockException extends Error {}
