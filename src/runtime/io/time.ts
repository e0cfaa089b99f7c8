/** `TimeStamp` and its routines (ISO 10206 6.4.3.4, 6.7.5.8 and 6.7.6.9). */
import { fail } from "../error.js";
import { environment } from "./environment.js";

export class TimeStamp {
  DateValid = false;
  TimeValid = false;
  year = 1;
  month = 1;
  day = 1;
  hour = 0;
  minute = 0;
  second = 0;
  /** From 0 for Sunday. This field and the next are GNU Pascal's. */
  DayOfWeek = 0;
  MicroSecond = 0;

  assign(from: TimeStamp): this {
    return Object.assign(this, from);
  }

  clone(): TimeStamp {
    return new TimeStamp().assign(this);
  }
}

/** Fills in the local date and time. */
export function getTimeStamp(stamp: TimeStamp): void {
  const now = environment.host.now();
  stamp.DateValid = stamp.TimeValid = true;
  stamp.year = now.getFullYear();
  stamp.month = now.getMonth() + 1;
  stamp.day = now.getDate();
  stamp.hour = now.getHours();
  stamp.minute = now.getMinutes();
  stamp.second = now.getSeconds();
  stamp.DayOfWeek = now.getDay();
  stamp.MicroSecond = now.getMilliseconds() * 1000 + (now.microseconds ?? 0);
}

/** YYYY-MM-DD. */
export function date({ year, month, day }: TimeStamp): string {
  const text = `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year >= 0 && day >= 1 && day <= days ? text : fail(`${text} is not a date`);
}

/** HH:MM:SS. */
export function time({ hour, minute, second }: TimeStamp): string {
  const text = `${padded(hour, 2)}:${padded(minute, 2)}:${padded(second, 2)}`;
  return /^([01]\d|2[0-3])(:[0-5]\d){2}$/.test(text) ? text : fail(`${text} is not a time of day`);
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, "0");
}
