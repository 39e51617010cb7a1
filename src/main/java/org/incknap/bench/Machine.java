package org.incknap.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.incknap.bench.store.Environment;
import org.openjdk.jmh.util.Version;

/** Describes the machine that this process runs on. */
final class Machine {
  private Machine() {}

  static Environment environment() {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Map<String, String> properties = new TreeMap<>();
    properties.put(
        "host", firstLine("/proc/sys/kernel/hostname", "").orElse(variable("COMPUTERNAME")));
    properties.put(
        "cpu",
        firstLine("/proc/cpuinfo", "model name")
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .orElse(variable("PROCESSOR_IDENTIFIER")));
    properties.put("cores", Integer.toString(system.getAvailableProcessors()));
    properties.put("memory_mb", Long.toString(system.getTotalMemorySize() >> 20));
    properties.put("os", system.getName() + " " + system.getVersion() + " " + system.getArch());
    properties.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
    properties.put("jmh", Version.getPlainVersion());
    return new Environment(properties);
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "unknown");
  }

  private static Optional<String> firstLine(String file, String prefix) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(prefix)).findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
