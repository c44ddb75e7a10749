/** The signs that a locale writes a number with. */
export interface Signs {
  readonly decimal: string;
  readonly group: string;
}

export const ENGLISH: Signs = { decimal: ".", group: "," };

/** A language, a script and a region. Like Java, we read a tag as far as it is well formed. */
const LANGUAGE_TAG = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?=-|$)/i;

/** Asking `Intl` takes many times as long as reading a message. */
const known = new Map<string, Signs>();
const MAX_KNOWN = 256;

function askIntl(locale: string): Signs {
  // Without "en", an unknown language would get the signs of the machine's own.
  const parts = new Intl.NumberFormat([locale, "en"], { numberingSystem: "latn" }).formatToParts(1234567.5);
  const sign = (name: keyof Signs): string => parts.find(({ type }) => type === name)?.value ?? ENGLISH[name];
  return { decimal: sign("decimal"), group: sign("group") };
}

/** A tag that is not understood has the English signs. */
export function signsOf(languageTag: string): Signs {
  const locale = LANGUAGE_TAG.exec(languageTag)?.[0];
  if (locale === undefined) return ENGLISH;
  if (!known.has(locale)) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(locale, askIntl(locale));
  }
  return known.get(locale)!;
}
