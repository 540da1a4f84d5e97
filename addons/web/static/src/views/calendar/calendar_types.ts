import { optional, required, type Values } from "@web/core/utils/props";
import type { DateTime } from "luxon";
import type { CalendarModel } from "./calendar_model";

export const SCALES = ["day", "week", "month", "year"] as const;

export type Scale = (typeof SCALES)[number];

export type RawRecord = Values & { id: number };

export interface CalendarRecord {
  id: number;
  title: string;
  isAllDay: boolean;
  start: DateTime;
  /** For an all-day record, a moment of its last day. */
  end: DateTime;
  startType: string;
  endType: string;
  /** In hours. */
  duration: number;
  /** The value that decides its colour. */
  colorIndex: unknown;
  isHatched: boolean;
  isStriked: boolean;
  isTimeHidden: boolean;
  rawRecord: RawRecord;
}

/** What a gesture on the calendar says about a record. */
export type PartialRecord = Partial<CalendarRecord>;

export const rendererProps = {
  model: required<CalendarModel>(Object),
  isWeekendVisible: optional(Boolean),
  displayName: optional<string>(),
  createRecord: required<(record: PartialRecord) => unknown>(Function),
  editRecord: required<(record: PartialRecord) => unknown>(Function),
  deleteRecord: required<(record: CalendarRecord) => unknown>(Function),
  setDate: optional<(move: "previous" | "next" | "today") => unknown>(Function),
};
