import type { TimeSetting } from "./time-shape.js";

export interface Zone {
  /** Seconds ahead of UTC. */
  readonly offsetAt: (time: number) => number;
  /** Makes the function that gives the zone's short name. */
  readonly namer: (locale: string) => (time: number) => string;
}

const noOffset = (): number => 0;

export const UTC: Zone = { offsetAt: noOffset, namer: () => () => "UTC" };

export const IN_UTC: TimeSetting = { offsetAt: noOffset, locale: undefined, year: 1970 };
