/** A file of the application, under the name by which problems in it are reported. */
export interface Resource {
  readonly name: string;
  readonly bytes: Buffer;
}
