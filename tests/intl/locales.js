const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** Each language of two letters that `Intl` knows, and regions and scripts with ways of their own. */
export const locales = Intl.NumberFormat.supportedLocalesOf([
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
  ...["ar-EG", "ar-MA", "ckb", "de-AT", "de-CH", "dsb", "en-IN", "en-ZA", "es-MX", "fil", "fr-CH", "pt-PT"],
  ...["ff-Adlm", "zh-u-nu-hanidec", "ja-u-nu-fullwide", "en-u-nu-arab", "en-US-u-va-posix"],
]);
