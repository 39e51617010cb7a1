package org.incknap.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  static Environment environment() throws InterruptedException {
    return environment(Path.of("/proc"), SystemCommands.REAL);
  }

  /** Linux has files for the host and the CPU, macOS has sysctl, and Windows has variables. */
  static Environment environment(Path proc, SystemCommands commands) throws InterruptedException {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Map<String, String> properties = new TreeMap<>();
    Optional<String> host = firstLine(proc.resolve("sys/kernel/hostname"), "");
    Optional<String> cpu =
        firstLine(proc.resolve("cpuinfo"), "model name")
            .map(line -> line.substring(line.indexOf(':') + 1).strip());
    if (host.isEmpty()) {
      host = sysctl("kern.hostname", commands);
      cpu = sysctl("machdep.cpu.brand_string", commands);
    }
    properties.put("host", host.orElse(variable("COMPUTERNAME")));
    properties.put("cpu", cpu.orElse(variable("PROCESSOR_IDENTIFIER")));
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

  private static Optional<String> sysctl(String name, SystemCommands commands)
      throws InterruptedException {
    try {
      return commands.output(List.of("/usr/sbin/sysctl", "-n", name));
    } catch (IOException unknownName) {
      return Optional.empty();
    }
  }

  private static Optional<String> firstLine(Path file, String prefix) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.filter(line -> line.startsWith(prefix)).findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
