const LEVEL_CHECKS = ["Trace", "Debug", "Info", "Warn", "Error", "Fatal"]
  .map((level) => `boolean is${level}Enabled() => $this.isEnabled("${level.toLowerCase()}")`)
  .join("\n");

const DIAGNOSTIC_CONTEXT = `
class MDC as loggedFields {
  static void put(String, Object) => @loggedFields.get().put($1, $2)
  static String get(String) => @asString(@loggedFields.get().get($1))
  static void remove(String) => @loggedFields.get().remove($1)
  static void clear() => @loggedFields.remove()
}`;

export const logging = `
package org.apache.commons.logging from kingpost/java

interface Log as Logger {
  void trace|debug|info|warn|error|fatal(Object, Throwable?)
  ${LEVEL_CHECKS}
}

class LogFactory as Logger {
  type: typeof @Logger
  static LogFactory getFactory() => @Logger
  Log getInstance(Class<Object>|String) => $this.getLogger($1)
  static Log getLog(Class<Object>|String) => @Logger.getLogger($1)
}

package org.apache.log4j from kingpost/java

class Category as Logger {
  static Category getInstance(Class<Object>|String) => @Logger.getLogger($1)
  void trace|debug|info|warn|error|fatal(Object, Throwable?)
  void log(Priority, Object, Throwable?)
  void setLevel(Level) => void $1
  boolean isEnabledFor(Priority) => $this.isEnabled($1)
  String getName()
  ${LEVEL_CHECKS}
}

class Logger extends Category {
  static Logger getLogger(Class<Object>|String)
  static Logger getRootLogger() => @Logger.getLogger("root")
}

class LogManager as Logger {
  static Logger getLogger(Class<Object>|String)
  static void shutdown() => void 0
}

class Priority as StringClass {
  type: @Level
  static Level DEBUG => "debug"
  static Level INFO => "info"
  static Level WARN => "warn"
  static Level ERROR => "error"
  static Level FATAL => "fatal"
}

class Level extends Priority as StringClass {
  type: @Level
  static Level TRACE => "trace"
}

// Levels and the destination are settings of the application.
class PropertyConfigurator as Logger {
  static void configure(String|Properties|URL) => void $1
}

class BasicConfigurator as Logger {
  static void configure() => void 0
}

${DIAGNOSTIC_CONTEXT}

package org.apache.log4j.xml from kingpost/java

class DOMConfigurator as Logger {
  static void configure(String|URL) => void $1
}

package org.apache.logging.log4j from kingpost/java

interface Logger {
  void trace|debug|info|warn|error|fatal(Object, Object...)
  ${LEVEL_CHECKS}
}

class LogManager as Logger {
  static Logger getLogger(Class<Object>|String)
  static Logger getLogger|getRootLogger() => @Logger.getLogger("root")
}

package org.slf4j from kingpost/java

interface Logger {
  void trace|debug|info|warn|error(String, Object...)
  String getName()
  ${LEVEL_CHECKS}
}

class LoggerFactory as Logger {
  static Logger getLogger(Class<Object>|String)
}

${DIAGNOSTIC_CONTEXT}

package java.util.logging from kingpost/java

class Logger {
  static Logger getLogger(String)
  static Logger getGlobal|getAnonymousLogger() => @Logger.getLogger("root")
  void severe(String) => $this.error($1)
  void warning(String) => $this.warn($1)
  void info|config(String) => $this.info($1)
  void fine(String) => $this.debug($1)
  void finer|finest(String) => $this.trace($1)
  void entering|exiting(String, String) => $this.trace("$name {} {}", $1, $2)
  void log(Level, String, Throwable?)
  void log(Level, String, Object) => $this.logNumbered($1, $2, [$3])
  void log(Level, String, Object[]) => $this.logNumbered($1, $2, $3)
  void setLevel(Level) => void $1
  void addHandler|removeHandler(Handler) => void $1
  void setUseParentHandlers(boolean) => void $1
  boolean isLoggable(Level) => $this.isEnabled($1)
  String getName()
}

class LogManager as Logger {
  type: typeof @Logger
  static LogManager getLogManager() => @Logger
  Logger getLogger(String)
  boolean addLogger(Logger) => $1 !== null
  void reset() => void 0
}

// The destination and the layout are settings of the application, so these stand for nothing.
class Handler as ObjectClass {
  type: unknown
  void setLevel(Level) => void $1
  void setFormatter(Formatter) => void $1
  void flush|close() => void 0
}

class ConsoleHandler extends Handler as ObjectClass {
  type: unknown
  new() => new Object()
}

class FileHandler extends Handler as ObjectClass {
  type: unknown
  new(String, boolean?) => new Object()
  new(String, int, int, boolean?) => new Object()
}

class Formatter as ObjectClass {
  type: unknown
}

class SimpleFormatter extends Formatter as ObjectClass {
  type: unknown
  new() => new Object()
}

class Level as StringClass {
  type: @Level
  static Level SEVERE => "error"
  static Level WARNING => "warn"
  static Level INFO, CONFIG => "info"
  static Level FINE => "debug"
  static Level FINER, FINEST, ALL => "trace"
}
`;
