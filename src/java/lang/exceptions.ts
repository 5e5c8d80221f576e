import {
  Exception,
  IllegalArgumentException,
  IOException,
  namePackage,
  RuntimeException,
  ServletException,
  Throwable,
} from "../../values/exceptions.js";

export {
  ArithmeticException,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  NullPointerException,
  NumberFormatException,
  RuntimeException,
  ServletException,
  Throwable,
} from "../../values/exceptions.js";

export class JavaError extends Throwable {}
export class AssertionError extends JavaError {}
export class LinkageError extends JavaError {}
export class ExceptionInInitializerError extends LinkageError {}
export class NoClassDefFoundError extends LinkageError {}
export class OutOfMemoryError extends JavaError {}
export class StackOverflowError extends JavaError {}
export class InternalError extends JavaError {}
export class ClassCastException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NegativeArraySizeException extends RuntimeException {}
export class UnsupportedOperationException extends RuntimeException {}
export class SecurityException extends RuntimeException {}
export class CloneNotSupportedException extends Exception {}
export class InterruptedException extends Exception {}
export class ReflectiveOperationException extends Exception {}
export class ClassNotFoundException extends ReflectiveOperationException {}
export class IllegalAccessException extends ReflectiveOperationException {}
export class InstantiationException extends ReflectiveOperationException {}
export class NoSuchMethodException extends ReflectiveOperationException {}
export class NoSuchFieldException extends ReflectiveOperationException {}
namePackage("java.lang", {
  Error: JavaError,
  AssertionError,
  LinkageError,
  ExceptionInInitializerError,
  NoClassDefFoundError,
  OutOfMemoryError,
  StackOverflowError,
  InternalError,
  ClassCastException,
  IndexOutOfBoundsException,
  ArrayIndexOutOfBoundsException,
  StringIndexOutOfBoundsException,
  NegativeArraySizeException,
  UnsupportedOperationException,
  SecurityException,
  CloneNotSupportedException,
  InterruptedException,
  ReflectiveOperationException,
  ClassNotFoundException,
  IllegalAccessException,
  InstantiationException,
  NoSuchMethodException,
  NoSuchFieldException,
});

export class InvocationTargetException extends ReflectiveOperationException {}
namePackage("java.lang.reflect", { InvocationTargetException });

export class NoSuchElementException extends RuntimeException {}
export class ConcurrentModificationException extends RuntimeException {}
export class EmptyStackException extends RuntimeException {}
export class IllegalFormatException extends IllegalArgumentException {}
export class IllegalFormatConversionException extends IllegalFormatException {}
export class MissingFormatArgumentException extends IllegalFormatException {}
export class UnknownFormatConversionException extends IllegalFormatException {}
namePackage("java.util", {
  NoSuchElementException,
  ConcurrentModificationException,
  EmptyStackException,
  IllegalFormatException,
  IllegalFormatConversionException,
  MissingFormatArgumentException,
  UnknownFormatConversionException,
});

export class FileNotFoundException extends IOException {}
export class UnsupportedEncodingException extends IOException {}
export class EOFException extends IOException {}
export class UncheckedIOException extends RuntimeException {}
namePackage("java.io", { FileNotFoundException, UnsupportedEncodingException, EOFException, UncheckedIOException });

export class MalformedURLException extends IOException {}
export class UnknownHostException extends IOException {}
export class URISyntaxException extends Exception {}
namePackage("java.net", { MalformedURLException, UnknownHostException, URISyntaxException });

export class GeneralSecurityException extends Exception {}
export class NoSuchAlgorithmException extends GeneralSecurityException {}
export class InvalidKeyException extends GeneralSecurityException {}
export class InvalidAlgorithmParameterException extends GeneralSecurityException {}
namePackage("java.security", {
  GeneralSecurityException,
  NoSuchAlgorithmException,
  InvalidKeyException,
  InvalidAlgorithmParameterException,
});

export class InvalidKeySpecException extends GeneralSecurityException {}
namePackage("java.security.spec", { InvalidKeySpecException });

export class BadPaddingException extends GeneralSecurityException {}
export class IllegalBlockSizeException extends GeneralSecurityException {}
export class NoSuchPaddingException extends GeneralSecurityException {}
namePackage("javax.crypto", { BadPaddingException, IllegalBlockSizeException, NoSuchPaddingException });

export class DateTimeException extends RuntimeException {}
namePackage("java.time", { DateTimeException });

export class DateTimeParseException extends DateTimeException {}
namePackage("java.time.format", { DateTimeParseException });

export class NamingException extends Exception {}
export class NameNotFoundException extends NamingException {}
namePackage("javax.naming", { NamingException, NameNotFoundException });

export class UnavailableException extends ServletException {}
namePackage("javax.servlet", { UnavailableException });
