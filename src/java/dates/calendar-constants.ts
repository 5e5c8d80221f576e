import { Field } from "./calendar-fields.js";

/** The numbers by which `Calendar` names fields, months and days. */
export class CalendarConstants {
  static readonly ERA = Field.ERA;
  static readonly YEAR = Field.YEAR;
  static readonly MONTH = Field.MONTH;
  static readonly WEEK_OF_YEAR = Field.WEEK_OF_YEAR;
  static readonly WEEK_OF_MONTH = Field.WEEK_OF_MONTH;
  static readonly DAY_OF_MONTH = Field.DAY_OF_MONTH;
  static readonly DAY_OF_YEAR = Field.DAY_OF_YEAR;
  static readonly DAY_OF_WEEK = Field.DAY_OF_WEEK;
  static readonly DAY_OF_WEEK_IN_MONTH = Field.DAY_OF_WEEK_IN_MONTH;
  static readonly AM_PM = Field.AM_PM;
  static readonly HOUR = Field.HOUR;
  static readonly HOUR_OF_DAY = Field.HOUR_OF_DAY;
  static readonly MINUTE = Field.MINUTE;
  static readonly SECOND = Field.SECOND;
  static readonly MILLISECOND = Field.MILLISECOND;
  static readonly ZONE_OFFSET = Field.ZONE_OFFSET;
  static readonly DST_OFFSET = Field.DST_OFFSET;
  static readonly DATE = Field.DAY_OF_MONTH;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly AM = 0;
  static readonly PM = 1;

  static readonly BC = 0;
  static readonly AD = 1;

  static readonly SHORT = 1;
  static readonly LONG = 2;

  protected constructor() {}
}
