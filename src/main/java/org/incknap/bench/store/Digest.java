package org.incknap.bench.store;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** The short hashes that name cells, suites, builds and machines: 64 bits of SHA-256, in hex. */
public final class Digest {
  private final MessageDigest sha = DigestUtils.getSha256Digest();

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
