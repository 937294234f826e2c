import { intlObject } from "./intl-object.js";

/**
 * The first of `locales` that a service of `Intl` knows. For any other it would take the machine's,
 * so the caller chooses what stands in.
 */
export function knownLocale(
  name: string,
  service: Pick<typeof Intl.NumberFormat, "supportedLocalesOf">,
  locales: Intl.LocalesArgument,
): string | undefined {
  return intlObject(name, locales, () => service.supportedLocalesOf(locales))[0];
}
