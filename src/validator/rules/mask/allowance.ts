/** The work that all the masks of one form may do together. A mask that runs out does not match. */
export class Allowance {
  steps = 10_000_000;
}
