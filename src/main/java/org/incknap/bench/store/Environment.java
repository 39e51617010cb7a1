package org.incknap.bench.store;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A machine that ran cells: its host, CPU, cores, memory, OS and JVM, by name in sorted order. */
public record Environment(Map<String, String> properties) {
  /** Copies the properties. */
  public Environment {
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  /** The name by which rows refer to it. */
  public String id() {
    return Digest.of(properties.toString().getBytes(StandardCharsets.UTF_8));
  }
}
