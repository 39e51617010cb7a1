package org.incknap.bench.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The short hashes that name cells, suites, builds and machines: 64 bits of SHA-256, in hex. */
public final class Digest {
  private final MessageDigest sha;

  /** Starts an empty digest. */
  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** The hash of these bytes. */
  public static String of(byte[] bytes) {
    return new Digest().add(bytes).finish();
  }

  /** Appends bytes. */
  public Digest add(byte[] bytes) {
    sha.update(bytes);
    return this;
  }

  /** The hash of all that was appended. */
  public String finish() {
    return HexFormat.of().formatHex(sha.digest(), 0, 8);
  }
}
