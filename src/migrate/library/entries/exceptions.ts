/** By package, each class with its superclass. All have the constructors of `Throwable`. */
const PLAIN_EXCEPTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "java.lang": {
    Exception: "Throwable",
    RuntimeException: "Exception",
    NullPointerException: "RuntimeException",
    ArithmeticException: "RuntimeException",
    IllegalStateException: "RuntimeException",
    IllegalArgumentException: "RuntimeException",
    NumberFormatException: "IllegalArgumentException",
    LinkageError: "Error",
    ExceptionInInitializerError: "LinkageError",
    NoClassDefFoundError: "LinkageError",
    OutOfMemoryError: "Error",
    StackOverflowError: "Error",
    InternalError: "Error",
    ClassCastException: "RuntimeException",
    IndexOutOfBoundsException: "RuntimeException",
    ArrayIndexOutOfBoundsException: "IndexOutOfBoundsException",
    StringIndexOutOfBoundsException: "IndexOutOfBoundsException",
    NegativeArraySizeException: "RuntimeException",
    UnsupportedOperationException: "RuntimeException",
    SecurityException: "RuntimeException",
    CloneNotSupportedException: "Exception",
    InterruptedException: "Exception",
    ReflectiveOperationException: "Exception",
    ClassNotFoundException: "ReflectiveOperationException",
    IllegalAccessException: "ReflectiveOperationException",
    InstantiationException: "ReflectiveOperationException",
    NoSuchMethodException: "ReflectiveOperationException",
    NoSuchFieldException: "ReflectiveOperationException",
  },
  "java.util": {
    NoSuchElementException: "RuntimeException",
    ConcurrentModificationException: "RuntimeException",
    EmptyStackException: "RuntimeException",
    IllegalFormatException: "IllegalArgumentException",
    IllegalFormatConversionException: "IllegalFormatException",
    MissingFormatArgumentException: "IllegalFormatException",
    UnknownFormatConversionException: "IllegalFormatException",
  },
  "java.io": {
    IOException: "Exception",
    FileNotFoundException: "IOException",
    UnsupportedEncodingException: "IOException",
    EOFException: "IOException",
    UncheckedIOException: "RuntimeException",
  },
  "java.net": {
    MalformedURLException: "IOException",
    UnknownHostException: "IOException",
    URISyntaxException: "Exception",
  },
  "java.security": {
    GeneralSecurityException: "Exception",
    NoSuchAlgorithmException: "GeneralSecurityException",
    InvalidKeyException: "GeneralSecurityException",
    InvalidAlgorithmParameterException: "GeneralSecurityException",
  },
  "java.security.spec": { InvalidKeySpecException: "GeneralSecurityException" },
  "javax.crypto": {
    BadPaddingException: "GeneralSecurityException",
    IllegalBlockSizeException: "GeneralSecurityException",
    NoSuchPaddingException: "GeneralSecurityException",
  },
  "java.time": {
    DateTimeException: "RuntimeException",
  },
  "java.time.format": {
    DateTimeParseException: "DateTimeException",
  },
  "javax.naming": {
    NamingException: "Exception",
    NameNotFoundException: "NamingException",
  },
};

export const EXCEPTION_CONSTRUCTORS = `new(String?, Throwable?)
  new(Throwable)`;

export const exceptions = `
package java.lang from kingpost/java

class Throwable implements Serializable {
  ${EXCEPTION_CONSTRUCTORS}
  String getMessage|getLocalizedMessage|toString()
  Throwable getCause()
  Throwable initCause(Throwable)
  Throwable fillInStackTrace() => $this
  void addSuppressed(Throwable)
  Throwable[] getSuppressed()
  StackTraceElement[] getStackTrace() => @stackTraceOf($this)
  void printStackTrace() => @printStackTrace($this)
  void printStackTrace(PrintWriter|PrintStream) => @printStackTrace($this, $1)
}

class Error extends Throwable as JavaError {
  ${EXCEPTION_CONSTRUCTORS}
}

class AssertionError extends Error {
  ${EXCEPTION_CONSTRUCTORS}
  new(Object) => new @AssertionError(@toText($1))
}

package java.lang.reflect from kingpost/java

class InvocationTargetException extends ReflectiveOperationException {
  new(Throwable)
  Throwable getTargetException() => $this.getCause()
}

${Object.entries(PLAIN_EXCEPTIONS).map(describePackage).join("\n")}
`;

function describePackage([packageName, classes]: [string, Readonly<Record<string, string>>]): string {
  const describe = ([name, parent]: [string, string]) =>
    `class ${name} extends ${parent} {\n${EXCEPTION_CONSTRUCTORS}\n}`;
  return [`package ${packageName} from kingpost/java`, ...Object.entries(classes).map(describe)].join("\n");
}
