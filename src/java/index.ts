/** `kingpost/java`: the behaviour of the JDK, and of a few common libraries, that translated code needs. */
import "./java-names.js";

// The servlet API and Struts, where Java's shapes differ from Kingpost's
export { isDynaBean } from "../beans/dyna-bean.js";
export { ComposableRequestProcessor } from "../controller/composable-request-processor.js";
// Dates and formats
export { ChoiceFormat } from "../text/choice-format.js";
export { Currency } from "../text/currency.js";
export { DateFormat, SimpleDateFormat } from "../text/date-format.js";
export { DateFormatSymbols } from "../text/date-format-symbols.js";
export { DecimalFormatSymbols } from "../text/decimal-format-symbols.js";
export { Locale } from "../text/locale.js";
export { MessageFormat } from "../text/message-format.js";
export { DecimalFormat, NumberFormat } from "../text/number-format.js";
export { ParseException, ParsePosition } from "../text/parsing.js";
export { TimeZone } from "../text/time-zone.js";
// java.lang, java.math
export { BigDecimal, MathContext, RoundingMode } from "../values/big-decimal.js";
// Collections and streams
export * from "./collections/array-list.js";
export { Arrays } from "./collections/arrays.js";
export { Collection, JavaSet } from "./collections/collection.js";
export * as Collections from "./collections/collections.js";
export { type Comparator, Comparators } from "./collections/comparator.js";
export * from "./collections/hash-maps.js";
export { Enumeration, iterate, iteratorOf, JavaIterable, JavaIterator } from "./collections/iterator.js";
export { JavaMap } from "./collections/java-map.js";
export * from "./collections/list.js";
export { ListIterator } from "./collections/list-iterator.js";
export { MapEntry } from "./collections/map-entry.js";
export * from "./collections/queues.js";
export * from "./collections/tree-map.js";
export * from "./collections/vector.js";
export { asCollection, asEntry, asEnumeration, asIterator, asList, asMap, asSet } from "./collections/views.js";
export * from "./commons/bean-utils.js";
export * from "./commons/builders.js";
export * from "./commons/collection-utils.js";
export * from "./commons/date-utils.js";
export * from "./commons/escaping.js";
export * from "./commons/io-utils.js";
// Libraries
export * from "./commons/logger.js";
export * as StringUtils from "./commons/string-utils.js";
export * from "./commons/value-utils.js";
export { Calendar } from "./dates/calendar.js";
export { Dates, ExtensibleDate } from "./dates/dates.js";
export * from "./dates/sql-dates.js";
// java.io
export * from "./io/file.js";
export { Files } from "./io/files.js";
export { BufferedInputStream, ByteArrayInputStream, FileInputStream, InputStream } from "./io/input-streams.js";
export * from "./io/output-streams.js";
export * from "./io/readers.js";
export * from "./io/writers.js";
// JDBC
export { CallableStatement } from "./jdbc/callable-statement.js";
export * from "./jdbc/connection.js";
export * from "./jdbc/data-sources.js";
export {
  BatchUpdateException,
  SQLException,
  SQLFeatureNotSupportedException,
  SQLIntegrityConstraintViolationException,
  SQLSyntaxErrorException,
} from "./jdbc/exceptions.js";
export * from "./jdbc/large-objects.js";
export { DatabaseMetaData, ResultSetMetaData } from "./jdbc/metadata.js";
export { PreparedStatement } from "./jdbc/prepared-statement.js";
export { ResultSet } from "./jdbc/result-set.js";
export { Statement } from "./jdbc/statement.js";
export { Types } from "./jdbc/types.js";
export { BigInteger } from "./lang/big-integer.js";
export * from "./lang/built-in-classes.js";
export { bufferOf, bytesOf, Charset } from "./lang/bytes.js";
export { Character } from "./lang/character.js";
export * from "./lang/class-of.js";
export { ClassPath, JdbcDriver, ResourceUrl } from "./lang/class-path.js";
export * from "./lang/exceptions.js";
export * from "./lang/interfaces.js";
export { JavaMath } from "./lang/math.js";
export * from "./lang/object-methods.js";
export { compareTo, Objects } from "./lang/objects.js";
export * from "./lang/stack-traces.js";
export * from "./lang/string-builder.js";
export * as Strings from "./lang/strings.js";
export * from "./lang/system.js";
export * from "./lang/wrappers.js";
export * from "./language/index.js";
// The rest of java.util
export { Matcher } from "./regex/matcher.js";
export { Pattern } from "./regex/pattern.js";
export { PatternSyntaxException } from "./regex/pattern-reader.js";
export { SummaryStatistics } from "./streams/arithmetic.js";
export { Awaiting } from "./streams/awaiting.js";
export * from "./streams/collectors.js";
export { Optional } from "./streams/optional.js";
export * from "./streams/stream.js";
export * from "./time/amounts.js";
export { DateTimeFormatter } from "./time/formatter.js";
export * from "./time/local.js";
export { TimePoint } from "./time/time-point.js";
export { ChronoUnit, DayOfWeek, Month, type TextStyle } from "./time/units.js";
export * from "./util/atomics.js";
export * from "./util/collator.js";
export * from "./util/crypto.js";
export * from "./util/encodings.js";
export * from "./util/lock.js";
export { MessageDigest } from "./util/message-digest.js";
export { Properties } from "./util/properties.js";
export * from "./util/random.js";
export * from "./util/resource-bundle.js";
export * from "./util/string-tokenizer.js";
export { ThreadLocal } from "./util/thread-local.js";
export * from "./util/timer.js";
export { UUID } from "./util/uuid.js";
export * from "./web/multipart.js";
export { ModuleUtils, RequestUrls } from "./web/request-utils.js";
export * from "./web/servlet-api.js";
export * from "./web/struts.js";
export { type StrutsTag, strutsTag } from "./web/struts-tags.js";
export * from "./web/wrappers.js";
