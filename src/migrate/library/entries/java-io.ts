/** What every writer can do comes down to `write(text)`, which a page's `out` and the response's writer have too. */
function writing(name: string): string {
  return `
  void write(String)
  void write(char) => $this.write($1)
  void write(int) => $this.write(@toChar($1))
  void write(char[]) => $this.write($1.join(""))
  void write(char[], int, int) => $this.write(@Strings.fromChars($1, $2, $3))
  void write(String, int, int) => $this.write(@Strings.fromChars($1.split(""), $2, $3))
  ${name} append(CharSequence|char) => @appendTo($this, $1)
  void flush|close()`;
}

export const PRINTING = `
  void print|println(Object|String|char|int|long|boolean)
  void print|println(float) => $this.$name(@floatToString($1))
  void print|println(double) => $this.$name(@doubleToString($1))
  void print|println(char[]) => $this.$name($1.join(""))
  void println()`;

function formatting(name: string): string {
  return `
  ${name} printf|format(String, Object...) => @appendTo($this, @Strings.format($1, $2))
  ${name} printf|format(Locale, String, Object...) => @appendTo($this, @Strings.format($1, $2, $3))
  boolean checkError() => false`;
}

export const javaIo = `
package java.io from kingpost/java

interface Serializable {
  type: unknown
  instanceof: @isSerializable($1)
  cast: $1
}

interface Closeable extends AutoCloseable as AutoCloseable {}

class File implements Comparable<File>, Serializable {
  new(String)
  new(String|File, String)
  new(URI) => new @File($1.getPath())
  static String separator, pathSeparator
  static char separatorChar => @File.separator
  static char pathSeparatorChar => @File.pathSeparator
  static File createTempFile(String, String, File?)
  String getPath|getName|getParent|getAbsolutePath|getCanonicalPath|toString()
  File getParentFile|getAbsoluteFile|getCanonicalFile()
  boolean exists|isFile|isDirectory|isHidden|isAbsolute|canRead|canWrite()
  boolean createNewFile|mkdir|mkdirs|delete()
  boolean renameTo(File)
  boolean setLastModified(long)
  void deleteOnExit()
  long length|lastModified()
  String[] list(FilenameFilter?)
  File[] listFiles(FilenameFilter?)
  File[] listFiles(FileFilter) => $this.listFilesThat($1)
  Path toPath() => $this
}

function FilenameFilter {
  boolean accept(File, String)
}

function FileFilter {
  boolean accept(File)
}

abstract class InputStream implements Closeable {
  new()
  int read|available()
  int read(byte[]) => $this.readInto($1)
  int read(byte[], int, int) => $this.readInto($1, $2, $3)
  byte[] readAllBytes()
  long skip(long)
  long transferTo(OutputStream) => @Files.transfer($this, $1)
  void close()
}

class ByteArrayInputStream extends InputStream {
  new(byte[])
  new(byte[], int, int)
  void mark(int)
  void reset()
}

class FileInputStream extends InputStream {
  new(String|File)
}

class BufferedInputStream extends InputStream {
  new(InputStream, int?)
  void mark(int)
  void reset()
}

abstract class OutputStream implements Closeable {
  new()
  void write(int)
  void write(byte[]) => $this.writeBytes($1)
  void write(byte[], int, int) => $this.writeBytes($1, $2, $3)
  void flush|close()
}

class ByteArrayOutputStream extends OutputStream {
  new(int?)
  void writeTo(OutputStream)
  void reset()
  int size()
  byte[] toByteArray()
  String toString(String|Charset?)
}

class FileOutputStream extends OutputStream {
  new(String|File, boolean?)
}

class BufferedOutputStream extends OutputStream {
  new(OutputStream, int?)
}

abstract class Reader implements Closeable {
  int read()
  int read(char[]) => $this.readInto($1)
  int read(char[], int, int) => $this.readInto($1, $2, $3)
  boolean ready()
  void close()
}

class StringReader extends Reader {
  new(String)
}

class InputStreamReader extends Reader {
  new(InputStream, String|Charset?)
}

class FileReader extends InputStreamReader {
  new(String|File, Charset?)
}

class BufferedReader extends Reader {
  new(Reader, int?)
  String readLine()
  Stream<String> lines()
}

abstract class Writer implements Closeable {
  cast: $1 as @Writer
  ${writing("Writer")}
}

class StringWriter extends Writer {
  new(int?)
  StringBuffer getBuffer()
  String toString()
}

class CharArrayWriter extends Writer as StringWriter {
  new(int?)
  char[] toCharArray() => $this.toString().split("")
  int size() => $this.getBuffer().length()
  void reset() => $this.getBuffer().setLength(0)
  String toString()
}

class OutputStreamWriter extends Writer {
  new(OutputStream, String|Charset?)
}

class FileWriter extends OutputStreamWriter {
  new(String|File, boolean?)
}

class BufferedWriter extends Writer {
  new(Writer, int?)
  void newLine()
}

class PrintWriter extends Writer {
  type: @@ResponseWriter
  cast: $1 as @@ResponseWriter
  new(Writer|OutputStream|PrintStream, boolean?)
  new(String|File, String?)
  PrintWriter append(CharSequence|char) => @appendTo($this, $1)
  ${PRINTING}
  ${formatting("PrintWriter")}
}

// A writer here, so it cannot stand where an OutputStream is wanted.
class PrintStream implements Closeable as PrintWriter {
  new(OutputStream, boolean?)
  new(String|File, String?)
  PrintStream append(CharSequence|char) => @appendTo($this, $1)
  void flush|close()
  ${PRINTING}
  ${formatting("PrintStream")}
}

package java.nio.file from kingpost/java

interface Path extends Comparable<Path> as File {
  static Path of(String, String...) => new @File($1, $2)
  Path resolve(String|Path)
  Path normalize()
  Path getParent() => $this.getParentFile()
  Path getFileName() => new @File($this.getName())
  Path toAbsolutePath() => $this.getAbsoluteFile()
  Path toRealPath() => $this.getCanonicalFile()
  boolean startsWith(String|Path)
  boolean isAbsolute()
  File toFile() => $this
  String toString()
}

class Paths as File {
  static Path get(String, String...) => new @File($1, $2)
}

class StandardOpenOption as StringClass {
  type: string
  static StandardOpenOption APPEND, CREATE, CREATE_NEW, READ, TRUNCATE_EXISTING, WRITE => "$name"
}

class StandardCopyOption as StringClass {
  type: string
  static StandardCopyOption ATOMIC_MOVE, REPLACE_EXISTING => "$name"
}

class Files {
  static boolean exists|isDirectory(Path) => $1.$name()
  static boolean notExists(Path) => !$1.exists()
  static boolean isRegularFile(Path) => $1.isFile()
  static boolean deleteIfExists(Path) => $1.delete()
  static long size(Path) => $1.length()
  static void delete(Path)
  static Path createDirectories|createDirectory(Path) => @Files.createDirectories($1)
  static Path createFile(Path) => @Files.write($1, [], "CREATE_NEW")
  static Path createTempFile(String, String) => @File.createTempFile($1, $2)
  static byte[] readAllBytes(Path)
  static String readString(Path, Charset?)
  static List<String> readAllLines(Path, Charset?)
  static Stream<String> lines(Path) => new @FileReader($1).lines()
  static InputStream newInputStream(Path) => new @FileInputStream($1)
  static OutputStream newOutputStream(Path, StandardOpenOption...)
  static BufferedReader newBufferedReader(Path) => new @FileReader($1)
  static BufferedReader newBufferedReader(Path, Charset) => new @FileReader($1, $2)
  static BufferedWriter newBufferedWriter(Path, StandardOpenOption...) => new @PrintWriter(@Files.newOutputStream($1, $2))
  static BufferedWriter newBufferedWriter(Path, Charset) => new @PrintWriter($1, $2)
  static Path write(Path, byte[], StandardOpenOption...)
  static Path write(Path, Iterable<CharSequence>, StandardOpenOption...) => @Files.writeLines($1, $2, "UTF-8", $3)
  static Path write(Path, Iterable<CharSequence>, Charset, StandardOpenOption...) => @Files.writeLines($1, $2, $3, $4)
  static Path writeString(Path, String, StandardOpenOption...) => @Files.writeString($1, $2, "UTF-8", $3)
  static Path copy|move(Path, Path, StandardCopyOption...)
  static long copy(InputStream, Path, StandardCopyOption...) => @Files.transfer($1, $2, $3)
  static long copy(Path, OutputStream) => @Files.transfer($1, $2)
}
`;
