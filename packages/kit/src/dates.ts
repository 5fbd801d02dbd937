import { oneOf } from "@syntagm/linguistic";

/** The fields of a date, in figures as they were written. */
export interface DateFields {
  readonly day?: string | undefined;
  readonly month?: string | undefined;
  readonly year?: string | undefined;
}

/** The United States, its territories, and the countries that took their habit. */
const writesMonthFirst = oneOf("US AS GU MP PR UM VI PH FM MH PW");
const writesYearFirst = oneOf("CN TW JP KR KP MN HU LT");

/** The order in which a region writes a date in figures. In Canada that depends on the language. */
export function dateOrder(code: string, region: string): "dmy" | "mdy" | "ymd" {
  if (writesYearFirst(region)) return "ymd";
  return writesMonthFirst(region) || (region === "CA" && code === "en") ? "mdy" : "dmy";
}

/** Whether the day and the month, where given, can be those of a date. */
export function isDate({ day = "1", month = "1" }: DateFields): boolean {
  return Number(day) >= 1 && Number(day) <= 31 && Number(month) >= 1 && Number(month) <= 12;
}

/**
 * The fields of a date such as `03/04/2027`, `03/04/27` or `03/04`, as a region means them. If it can be a date only in
 * another order, it is read in that one.
 */
export function readDate(written: string, code: string, region: string): DateFields | undefined {
  const [first = "", second, third] = written.split(/\D+/);
  const yearFirst = { year: first, month: second, day: third };
  if (first.length === 4) return isDate(yearFirst) ? yearFirst : undefined;
  const dayFirst = { day: first, month: second, year: third };
  const monthFirst = { month: first, day: second, year: third };
  const order = dateOrder(code, region);
  // Sweden and French Canada shorten 2027-03-04, and write the day first with any other mark.
  const isShortIso = written.includes("-") && (region === "SE" || (region === "CA" && code === "fr"));
  // Nobody who puts the month first writes points.
  const isDayFirst = order === "dmy" || (written.includes(".") && (order === "mdy" || third?.length === 4));
  return [
    ...((order === "ymd" || isShortIso) && first.length === 2 && third?.length === 2 ? [yearFirst] : []),
    ...(isDayFirst ? [dayFirst, monthFirst] : [monthFirst, dayFirst]),
  ].find(isDate);
}
