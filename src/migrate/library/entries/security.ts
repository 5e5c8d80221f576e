export const security = `
package javax.crypto from kingpost/java

interface SecretKey extends Key {}

class SecretKeyFactory {
  static SecretKeyFactory getInstance(String) => new @SecretKeyFactory($1)
  SecretKey generateSecret(KeySpec)
}

class Mac {
  static Mac getInstance(String)
  void init(Key)
  void update(byte[])
  byte[] doFinal(byte[]?)
}

class Cipher {
  static int ENCRYPT_MODE, DECRYPT_MODE
  static Cipher getInstance(String)
  void init(int, Key, AlgorithmParameterSpec?)
  void init(int, Key, SecureRandom) => $this.init($1, $2)
  int getBlockSize()
  byte[] getIV()
  byte[] doFinal(byte[])
}

package javax.crypto.spec from kingpost/java

class SecretKeySpec implements SecretKey, KeySpec as SecretKey {
  new(byte[], String)
}

class DESKeySpec implements KeySpec as SecretKey {
  new(byte[]) => new @SecretKey($1.slice(0, 8), "DES")
}

class DESedeKeySpec implements KeySpec as SecretKey {
  new(byte[]) => new @SecretKey($1.slice(0, 24), "DESede")
}

class PBEKeySpec implements KeySpec as Password {
  new(char[], byte[], int, int)
  void clearPassword() => void 0
}

class IvParameterSpec implements AlgorithmParameterSpec as Cipher {
  type: number[]
  new(byte[]) => $1.slice()
  byte[] getIV() => $this.slice()
}

package java.security.spec from kingpost/java

interface KeySpec as SecretKey {
  type: @SecretKey | @Password
  cast: $1
}

interface AlgorithmParameterSpec as Cipher {
  type: number[]
  cast: $1
}

package java.security from kingpost/java

interface Key as SecretKey {
  byte[] getEncoded()
  String getAlgorithm()
}

class MessageDigest {
  static MessageDigest getInstance(String)
  static boolean isEqual(byte[], byte[])
  void update(byte|byte[])
  void update(byte[], int, int)
  byte[] digest(byte[]?)
  void reset()
  String getAlgorithm()
  int getDigestLength()
}

class SecureRandom extends Random {
  new()
  new(byte[]) => new @SecureRandom()
  static SecureRandom getInstance(String) => new @SecureRandom()
  static SecureRandom getInstanceStrong() => new @SecureRandom()
  void setSeed(byte[]) => void $1
  byte[] generateSeed(int)
}
`;
