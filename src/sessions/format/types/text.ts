// biome-ignore-all lint/complexity/useLiteralKeys: brackets are the checked way to read what a class keeps to itself.
import { LocalizationContext } from "../../../pages/tags/fmt/localization-context.js";
import { Currency } from "../../../text/currency.js";
import { SimpleDateFormat } from "../../../text/date-format.js";
import { DecimalFormatSymbols } from "../../../text/decimal-format-symbols.js";
import { Locale } from "../../../text/locale.js";
import { DecimalFormat } from "../../../text/number-format.js";
import { TimeZone } from "../../../text/time-zone.js";
import { BigDecimal, RoundingMode } from "../../../values/big-decimal.js";
import { JavaDouble, JavaFloat } from "../../../values/floating-point.js";
import { Markup } from "../../../values/markup.js";
import { type StoredType, stored } from "../stored-type.js";

export const TEXT_TYPES: readonly StoredType[] = [
  stored({ name: "Markup", type: Markup, head: (markup) => [markup.toString()] }),
  stored({ name: "Double", type: JavaDouble, head: (box) => [box.value] }),
  stored({ name: "Float", type: JavaFloat, head: (box) => [box.value] }),
  stored({ name: "BigDecimal", type: BigDecimal, head: (number) => [number.unscaledValue(), number.scale()] }),
  stored({
    name: "RoundingMode",
    type: RoundingMode,
    head: (mode) => [mode.toString()],
    create: ([name]) => RoundingMode.valueOf(name),
  }),
  stored({
    name: "Locale",
    type: Locale,
    head: (locale) => [locale.getLanguage(), locale.getCountry(), locale.getVariant(), locale.getScript()],
  }),
  stored({
    name: "TimeZone",
    type: TimeZone,
    head: (zone) => [zone.getID()],
    create: ([id]) => TimeZone.getTimeZone(id),
  }),
  stored({
    name: "Currency",
    type: Currency,
    head: (currency) => [currency.getCurrencyCode()],
    create: ([code]) => Currency.getInstance(code),
  }),
  stored({
    name: "LocalizationContext",
    type: LocalizationContext,
    head: ({ baseName, locale }) => [baseName, locale],
  }),
  stored({
    name: "SimpleDateFormat",
    type: SimpleDateFormat,
    head: (format) => [format.toPattern(), format["locale"], format.getTimeZone(), format.isLenient()],
    create([pattern, locale, zone, isLenient]) {
      const format = new SimpleDateFormat(pattern, locale);
      format.setTimeZone(zone);
      format.setLenient(isLenient);
      return format;
    },
  }),
  stored({
    name: "DecimalFormatSymbols",
    type: DecimalFormatSymbols,
    head: (signs) => [
      signs["locale"],
      signs.getDecimalSeparator(),
      signs.getGroupingSeparator(),
      signs.getCurrencySymbol(),
    ],
    create([locale, decimal, grouping, currency]) {
      const signs = new DecimalFormatSymbols(locale);
      signs.setDecimalSeparator(decimal);
      signs.setGroupingSeparator(grouping);
      signs.setCurrencySymbol(currency);
      return signs;
    },
  }),
  stored({
    name: "DecimalFormat",
    type: DecimalFormat,
    head: (format) => [
      format.toPattern(),
      format.getDecimalFormatSymbols(),
      format.getRoundingMode(),
      format.isParseIntegerOnly(),
      format.isParseBigDecimal(),
    ],
    create([pattern, signs, rounding, integerOnly, asBigDecimal]) {
      const format = new DecimalFormat(pattern, signs);
      format.setRoundingMode(rounding);
      format.setParseIntegerOnly(integerOnly);
      format.setParseBigDecimal(asBigDecimal);
      return format;
    },
  }),
];
