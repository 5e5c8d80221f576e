import { Types } from "../../../java/jdbc/types.js";
import { intConstants } from "./constants.js";

const SQL_EXCEPTION_CONSTRUCTORS = `new(String?, String?, int?)
  new(Throwable)
  new(String, Throwable)
  new(String, String, Throwable)
  new(String, String, int, Throwable)`;

/** By what the names of their getters and setters end in. */
const VALUE_TYPES = {
  Object: "Object",
  String: "String",
  Boolean: "boolean",
  Byte: "byte",
  Short: "short",
  Int: "int",
  Long: "long",
  Float: "float",
  Double: "double",
  BigDecimal: "BigDecimal",
  Date: "Date",
  Time: "Time",
  Timestamp: "Timestamp",
  Bytes: "byte[]",
};

const DRIVERS = ["com.mysql.jdbc", "com.mysql.cj.jdbc", "org.mariadb.jdbc", "org.postgresql"];

export const jdbc = `
package java.sql from kingpost/java

class DriverManager {
  static async Connection getConnection(String, Properties?)
  static async Connection getConnection(String, String, String)
  static void registerDriver|deregisterDriver(Driver) => void $1
  static void setLoginTimeout(int) => void $1
  static Enumeration<Driver> getDrivers() => @iteratorOf([])
}

interface Driver as JdbcDriver {}

interface Connection extends AutoCloseable {
  static int TRANSACTION_NONE, TRANSACTION_READ_UNCOMMITTED, TRANSACTION_READ_COMMITTED, TRANSACTION_REPEATABLE_READ
  static int TRANSACTION_SERIALIZABLE
  Statement createStatement()
  Statement createStatement(int, int, int?)
  PreparedStatement prepareStatement(String, int|int[]|String[]?)
  PreparedStatement prepareStatement(String, int, int, int?)
  CallableStatement prepareCall(String)
  CallableStatement prepareCall(String, int, int) => $this.prepareCall($1)
  boolean getAutoCommit|isReadOnly|isClosed()
  async void setAutoCommit(boolean)
  async void commit|close()
  async void rollback(Savepoint?)
  async Savepoint setSavepoint(String?)
  async void releaseSavepoint(Savepoint)
  async boolean isValid(int)
  int getTransactionIsolation()
  void setTransactionIsolation(int)
  void setReadOnly(boolean)
  DatabaseMetaData getMetaData()
  ${warnings()}
}

interface Savepoint {}

interface Statement extends AutoCloseable {
  static int RETURN_GENERATED_KEYS, NO_GENERATED_KEYS, SUCCESS_NO_INFO, EXECUTE_FAILED
  async boolean execute(String, int|int[]|String[]?)
  async ResultSet executeQuery(String)
  async int executeUpdate(String, int|int[]|String[]?)
  async int[] executeBatch()
  async long executeLargeUpdate(String) => $this.executeUpdate($1).then(BigInt)
  void addBatch(String)
  void clearBatch|close()
  ResultSet getResultSet|getGeneratedKeys()
  int getUpdateCount|getMaxRows()
  boolean getMoreResults|isClosed()
  void setMaxRows(int)
  void setFetchSize|setFetchDirection|setQueryTimeout(int) => void $1
  void setEscapeProcessing|setPoolable(boolean) => void $1
  Connection getConnection()
  ${warnings()}
}

interface PreparedStatement extends Statement {
  async boolean execute()
  async ResultSet executeQuery()
  async int executeUpdate()
  void addBatch|clearParameters()
  void setNull(int, int)
  void setNull(int, int, String) => $this.setNull($1, $2)
  void setObject(int, Object, int?)
  void setString|setNString(int, String) => $this.setString($1, $2)
  void setBoolean(int, boolean)
  void setInt(int, int)
  void setShort(int, short) => $this.setInt($1, $2)
  void setByte(int, byte) => $this.setInt($1, $2)
  void setLong(int, long)
  void setFloat(int, float)
  void setDouble(int, double)
  void setBigDecimal(int, BigDecimal)
  void setDate(int, Date)
  void setTime(int, Time)
  void setTimestamp(int, Timestamp)
  void setBytes(int, byte[])
  void setBinaryStream(int, InputStream, int|long?)
  void setAsciiStream(int, InputStream, int) => $this.setCharacterStream($1, new @InputStreamReader($2, "ISO-8859-1"), $3)
  void setCharacterStream(int, Reader, int|long?)
  void setBlob(int, Blob|InputStream) => $this.setObject($1, $2)
  void setClob(int, Clob|Reader) => $this.setObject($1, $2)
}

interface CallableStatement extends PreparedStatement {
  void registerOutParameter(int, int) => $this.registerOutParameter($1)
  void registerOutParameter(int, int, int) => $this.registerOutParameter($1)
  boolean wasNull() => $this.outputs().wasNull()
  ${Object.entries(VALUE_TYPES)
    .map(([name, type]) => `${type} get${name}(int) => $this.outputs().get${name}($1)`)
    .join("\n")}
}

interface ResultSet extends AutoCloseable {
  static int TYPE_FORWARD_ONLY, TYPE_SCROLL_INSENSITIVE, TYPE_SCROLL_SENSITIVE, CONCUR_READ_ONLY, CONCUR_UPDATABLE
  boolean next|previous|first|last|isBeforeFirst|isAfterLast|isFirst|isLast|wasNull|isClosed()
  boolean absolute|relative(int)
  void beforeFirst|afterLast|close()
  static int FETCH_FORWARD = 1000
  void setFetchSize|setFetchDirection(int) => void $1
  int getRow()
  int findColumn(String)
  ResultSetMetaData getMetaData()
  Statement getStatement()
  Object getObject(int|String)
  <T> T getObject(int|String, Class<T>) => $this.getObjectAs($1, $2) as any
  String getString|getNString(int|String) => $this.getString($1)
  boolean getBoolean(int|String)
  byte getByte(int|String)
  short getShort(int|String)
  int getInt(int|String)
  long getLong(int|String)
  float getFloat(int|String)
  double getDouble(int|String)
  BigDecimal getBigDecimal(int|String)
  Date getDate(int|String)
  Time getTime(int|String)
  Timestamp getTimestamp(int|String)
  byte[] getBytes(int|String)
  Blob getBlob(int|String)
  Clob getClob(int|String)
  InputStream getBinaryStream|getAsciiStream(int|String) => $this.getBinaryStream($1)
  Reader getCharacterStream(int|String)
  ${Object.entries(VALUE_TYPES).map(updater).join("\n")}
  void updateNull(int|String) => $this.updateObject($1, null)
  void cancelRowUpdates|moveToInsertRow|moveToCurrentRow() => $this.cancelRowUpdates()
  async void updateRow|insertRow|deleteRow|refreshRow()
}

interface ResultSetMetaData {
  int getColumnCount()
  int getColumnType(int)
  String getColumnLabel|getColumnName|getColumnTypeName|getColumnClassName|getTableName(int)
}

interface DatabaseMetaData {
  String getDatabaseProductName|getDriverName|getURL()
  boolean supportsTransactions|supportsBatchUpdates|supportsGetGeneratedKeys() => true
}

interface Blob {
  long length()
  byte[] getBytes(long, int)
  InputStream getBinaryStream()
  void free() => void 0
}

interface Clob {
  long length()
  String getSubString(long, int)
  Reader getCharacterStream()
  InputStream getAsciiStream() => new @ByteArrayInputStream(@Strings.getBytes($this.content, "ISO-8859-1"))
  void free() => void 0
}

class Types {
  ${intConstants("@Types", Types)}
}

class SQLException extends Exception {
  ${SQL_EXCEPTION_CONSTRUCTORS}
  String getSQLState()
  int getErrorCode()
  SQLException getNextException()
  void setNextException(SQLException)
}

class SQLIntegrityConstraintViolationException extends SQLException {
  ${SQL_EXCEPTION_CONSTRUCTORS}
}

class SQLSyntaxErrorException extends SQLException {
  ${SQL_EXCEPTION_CONSTRUCTORS}
}

class SQLFeatureNotSupportedException extends SQLException {
  ${SQL_EXCEPTION_CONSTRUCTORS}
}

class BatchUpdateException extends SQLException {
  int[] getUpdateCounts()
}

class SQLWarning extends SQLException as SQLException {}

package javax.sql from kingpost/java

interface DataSource {
  cast: @asDataSource($1)
  hook java.sql.Connection getConnection()
}

package javax.naming from kingpost/java

interface Context as InitialContext {
  static String INITIAL_CONTEXT_FACTORY = "java.naming.factory.initial"
  static String PROVIDER_URL = "java.naming.provider.url"
  Object lookup(String)
  void close()
}

class InitialContext implements Context {
  new()
  new(Hashtable<Object, Object>) => new @InitialContext()
}

${["org.apache.commons.dbcp", "org.apache.commons.dbcp2", "org.apache.tomcat.dbcp.dbcp"].map(basicDataSource).join("")}
${DRIVERS.map(driver).join("")}

// Old code often imports MySQL's own interfaces by mistake.
package com.mysql.jdbc from kingpost/java

interface Connection extends java.sql.Connection {}
interface Statement extends java.sql.Statement {}
interface PreparedStatement extends java.sql.PreparedStatement {}
interface CallableStatement extends java.sql.CallableStatement {}
interface ResultSet extends java.sql.ResultSet {}
interface ResultSetMetaData extends java.sql.ResultSetMetaData {}
`;

function updater([name, type]: [string, string]): string {
  const value = type === "float" || type === "double" ? `@box${name}($2)` : "$2";
  return `void update${name}(int|String, ${type}) => $this.updateObject($1, ${value})`;
}

function warnings(): string {
  return `SQLWarning getWarnings() => null
  void clearWarnings() => void 0`;
}

function driver(packageName: string): string {
  return `
package ${packageName} from kingpost/java

class Driver implements java.sql.Driver as JdbcDriver {
  new()
}
`;
}

function basicDataSource(packageName: string): string {
  return `
package ${packageName} from kingpost/java

class BasicDataSource implements DataSource {
  new()
  void setDriverClassName(String) => $this.driverClassName = $1
  void setUrl(String) => $this.url = $1
  void setUsername(String) => $this.username = $1
  void setPassword(String) => $this.password = $1
  String getUrl() => $this.url
  void setInitialSize|setMaxActive|setMaxTotal|setMaxIdle|setMinIdle|setRemoveAbandonedTimeout(int) => void $1
  void setMaxWait|setMaxWaitMillis|setTimeBetweenEvictionRunsMillis|setMinEvictableIdleTimeMillis(long) => void $1
  void setTestOnBorrow|setTestWhileIdle|setRemoveAbandoned|setLogAbandoned|setPoolPreparedStatements(boolean) => void $1
  void setValidationQuery(String) => void $1
  void close() => void 0
}
`;
}
