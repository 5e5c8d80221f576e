/**
 * Java's primitive types. To the compiler they are aliases. Kingpost reads them from a class's
 * annotations, to check what a request may put in a property and to print it as Java does.
 */
export type byte = number;
export type short = number;
export type int = number;
export type long = bigint;
export type float = number;
export type double = number;
export type char = string;
