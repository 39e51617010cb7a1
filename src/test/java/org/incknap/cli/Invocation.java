package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line. */
record Invocation(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs in this JVM. A string is split at its spaces; anything else is one argument. */
  static Invocation of(Object... parts) {
    return run(
        Stream.of(parts)
            .flatMap(
                part -> part instanceof String s ? Stream.of(s.split(" ")) : Stream.of("" + part))
            .toList());
  }

  static Invocation run(List<String> args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(args.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** A new JVM with the tests' class path. */
  static ProcessBuilder java(String... args) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", classPath));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  /** The output of a run that must have succeeded. */
  JsonNode json() throws IOException {
    assertThat(status).as(err).isZero();
    return parse(out);
  }

  static JsonNode parse(String text) throws IOException {
    return JSON.readTree(text);
  }
}
