import { ChoiceFormat } from "../text/choice-format.js";
import { DateFormat, SimpleDateFormat } from "../text/date-format.js";
import { Locale } from "../text/locale.js";
import { MessageFormat } from "../text/message-format.js";
import { DecimalFormat, NumberFormat } from "../text/number-format.js";
import { ParseException } from "../text/parsing.js";
import { TimeZone } from "../text/time-zone.js";
import { BigDecimal } from "../values/big-decimal.js";
import { namePackage } from "../values/exceptions.js";
import { ArrayList } from "./collections/array-list.js";
import { Collection, JavaSet } from "./collections/collection.js";
import {
  ConcurrentHashMap,
  HashMap,
  HashSet,
  Hashtable,
  LinkedHashMap,
  LinkedHashSet,
} from "./collections/hash-maps.js";
import { JavaMap } from "./collections/java-map.js";
import { ArrayDeque, PriorityQueue } from "./collections/queues.js";
import { TreeMap, TreeSet } from "./collections/tree-map.js";
import { Stack, Vector } from "./collections/vector.js";
import { Calendar } from "./dates/calendar.js";
import { File } from "./io/file.js";
import { BigInteger } from "./lang/big-integer.js";
import { Character } from "./lang/character.js";
import { StringBuffer, StringBuilder } from "./lang/string-builder.js";
import { Byte, Double, Float, Integer, Long, Short } from "./lang/wrappers.js";
import { PatternSyntaxException } from "./regex/pattern-reader.js";
import { Optional } from "./streams/optional.js";
import { Instant, LocalDate, LocalDateTime, LocalTime, YearMonth, ZonedDateTime } from "./time/local.js";
import { Properties } from "./util/properties.js";
import { Random } from "./util/random.js";
import { MissingResourceException } from "./util/resource-bundle.js";
import { UUID } from "./util/uuid.js";

// What `getClass().getName()` answers. Exceptions and some other classes are named where they are declared.
namePackage("java.lang", { Object, String, Boolean, Number, Character, Byte, Short, Integer, Long, Float, Double });
namePackage("java.lang", { StringBuffer, StringBuilder });
namePackage("java.io", { File });
namePackage("java.math", { BigDecimal, BigInteger });
namePackage("java.text", {
  ChoiceFormat,
  DateFormat,
  DecimalFormat,
  MessageFormat,
  NumberFormat,
  ParseException,
  SimpleDateFormat,
});
namePackage("java.util", { Collection, ArrayList, Vector, Stack, ArrayDeque, PriorityQueue });
namePackage("java.util", { Set: JavaSet, HashSet, LinkedHashSet, TreeSet });
namePackage("java.util", { Map: JavaMap, HashMap, LinkedHashMap, TreeMap, Hashtable, Properties });
namePackage("java.util", { Date, GregorianCalendar: Calendar, Locale, TimeZone });
namePackage("java.util", { MissingResourceException, Optional, Random, UUID });
namePackage("java.time", { Instant, LocalDate, LocalDateTime, LocalTime, YearMonth, ZonedDateTime });
namePackage("java.util.concurrent", { ConcurrentHashMap });
namePackage("java.util.regex", { PatternSyntaxException });
