import { intlObject } from "./intl-object.js";

/**
 * Returns the first of `locales` that an `Intl` service supports, or `undefined`. `Intl` would silently
 * fall back to the machine's locale; this lets the caller choose the fallback.
 */
export function knownLocale(
  name: string,
  service: Pick<typeof Intl.NumberFormat, "supportedLocalesOf">,
  locales: Intl.LocalesArgument,
): string | undefined {
  return intlObject(name, locales, () => service.supportedLocalesOf(locales))[0];
}
