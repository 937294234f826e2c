import type { TimeSetting } from "./time-shape.js";

export interface Zone {
  readonly id: string;
  /** Returns the zone's offset at an instant, in seconds ahead of UTC. */
  readonly offsetAt: (time: number) => number;
  /** Returns a function that gives the zone's short name at an instant, in the given locale. */
  readonly namer: (locale: string) => (time: number) => string;
}

const noOffset = (): number => 0;

export const UTC: Zone = { id: "UTC", offsetAt: noOffset, namer: () => () => "UTC" };

/** The year to assume when a parsed text has none. */
export const DEFAULT_YEAR = 1970;

export const IN_UTC: TimeSetting = {
  offsetAt: noOffset,
  zoneId: "UTC",
  locale: undefined,
  year: DEFAULT_YEAR,
};
