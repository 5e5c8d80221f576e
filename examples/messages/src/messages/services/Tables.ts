import type { Generated } from "kingpost/db";

export interface Tables {
  messages: {
    id: Generated<number>;
    version: number;
    code: string;
    subject: string;
    body: string;
    channel: string;
    status: string;
    valid_from: Date;
    valid_to: Date | null;
  };
  revisions: {
    message_id: number;
    version: number;
    saved_at: Date;
    /** The names of the fields that changed, with commas between them. */
    fields: string;
  };
}
