import type { Insertable } from "kingpost/db";
import type { Tables } from "./Tables.js";

type Sample = [code: string, channel: string, status: string, from: string, to: string, subject: string, body: string];

// biome-ignore format: one sample to a pair of lines reads as a table.
const ROWS: Sample[] = [
  ["WELCOME", "email", "active", "2024-01-08", "", "Welcome aboard, {name}",
    "Hello {name},\n\nYour account is ready. Sign in at {link} to choose how we keep in touch."],
  ["ORDER-CONFIRMED", "email", "active", "2024-01-08", "", "We have your order {order}",
    "Hello {name},\n\nThank you for order {order}. We will write again when it leaves our warehouse."],
  ["ORDER-SHIPPED", "sms", "active", "2024-02-01", "", "Order on its way",
    "Your order {order} is on its way. Follow it at {link}"],
  ["DELIVERY-TODAY", "sms", "active", "2024-02-01", "", "Delivery today",
    "Order {order} arrives today. Not at home? Choose a safe place at {link}"],
  ["DELIVERY-MISSED", "sms", "draft", "2025-09-01", "", "We missed you",
    "We could not deliver order {order}. Pick a new day at {link}"],
  ["INVOICE-READY", "email", "active", "2024-03-15", "", "Your invoice is ready",
    "Hello {name},\n\nYour invoice for {amount} is ready at {link}. It is due on {date}."],
  ["REMINDER-FIRST", "email", "active", "2024-03-15", "", "A reminder about your invoice",
    "Hello {name},\n\nWe have not yet received {amount}, due on {date}. If you have paid, thank you."],
  ["REMINDER-FINAL", "letter", "active", "2024-03-15", "", "Final reminder",
    "Dear {name},\n\nThe sum of {amount} is overdue. Please pay by {date}, or call us to agree a plan."],
  ["REFUND-SENT", "email", "active", "2024-05-20", "", "Your refund of {amount}",
    "Hello {name},\n\nWe have refunded {amount} for order {order}. It should reach you within five days."],
  ["PASSWORD-RESET", "email", "active", "2024-01-08", "", "Choose a new password",
    "Hello {name},\n\nChoose a new password at {link}. If you did not ask for one, ignore this message."],
  ["PRICE-CHANGE", "letter", "draft", "2026-01-01", "2026-03-31", "Changes to your plan",
    "Dear {name},\n\nFrom {date} your plan costs {amount} a month. You may cancel before then at no charge."],
  ["SUMMER-SALE", "email", "retired", "2024-06-01", "2024-08-31", "Summer sale: 20% off",
    "Hello {name},\n\nEverything for the garden is 20% off until {date}."],
  ["STORE-CLOSED", "sms", "retired", "2024-12-20", "2025-01-02", "Holiday opening hours",
    "Our stores are closed until {date}. You can still order at {link}"],
  ["RENEWAL-NOTICE", "letter", "active", "2024-10-01", "", "Your plan renews soon",
    "Dear {name},\n\nYour plan renews on {date} at {amount}. There is nothing you need to do."],
];

export const SAMPLES = ROWS.map(([code, channel, status, from, to, subject, body]): Insertable<Tables["messages"]> => {
  return {
    version: 1,
    code,
    subject,
    body,
    channel,
    status,
    valid_from: new Date(from),
    valid_to: to ? new Date(to) : null,
  };
});
