import type { TimeSetting } from "./time-shape.js";

export interface Zone {
  readonly id: string;
  /** Seconds ahead of UTC. */
  readonly offsetAt: (time: number) => number;
  /** Makes the function that gives the zone's short name. */
  readonly namer: (locale: string) => (time: number) => string;
}

const noOffset = (): number => 0;

export const UTC: Zone = { id: "UTC", offsetAt: noOffset, namer: () => () => "UTC" };

/** The year of a text that shows none. */
export const DEFAULT_YEAR = 1970;

export const IN_UTC: TimeSetting = {
  offsetAt: noOffset,
  zoneId: "UTC",
  locale: undefined,
  year: DEFAULT_YEAR,
};
