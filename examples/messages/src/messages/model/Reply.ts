/** What the list shows of a mail that was received. All of it was written by a stranger. */
export interface ReplySummary {
  /** Lasts as long as the mail, unlike its number in the mailbox. */
  readonly id: string;
  readonly from: string;
  readonly subject: string;
  readonly sentAt: Date | null;
}

export interface Reply extends ReplySummary {
  readonly text: string;
  readonly attachmentNames: string[];
  /** The neighbours in the list, which has the newest first. */
  readonly previousId: string | null;
  readonly nextId: string | null;
}
