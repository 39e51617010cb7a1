package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a Java block of the docs, a whole class or bare statements, and runs its main. */
final class JavaExample {
  private static final Pattern CLASS =
      Pattern.compile("^(?:public )?(?:final )?class (\\w+)", Pattern.MULTILINE);
  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
  private static final String USUAL_IMPORTS =
      Stream.concat(
              Stream.of("oracle", "model", "reduce", "solve", "generate", "io")
                  .map(name -> "org.incknap." + name),
              Stream.of("java.util", "java.util.stream", "java.nio.file", "java.time", "java.math"))
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private JavaExample() {}

  /** Returns what it wrote to standard output. */
  static String run(String code) throws Exception {
    Matcher declared = CLASS.matcher(code);
    Matcher inPackage = PACKAGE.matcher(code);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Example";
    String prefix = inPackage.find() ? inPackage.group(1) + "." : "";
    String imports =
        IMPORT.matcher(code).results().map(line -> line.group()).collect(Collectors.joining());
    String body = IMPORT.matcher(PACKAGE.matcher(code).replaceAll("")).replaceAll("");
    if (!whole) {
      body =
          "class Example { public static void main(String[] args) throws Exception {"
              + body
              + "\n}}";
    }
    Path folder = Files.createTempDirectory(Path.of(""), "example");
    String header = (prefix.isEmpty() ? "" : inPackage.group()) + USUAL_IMPORTS + imports;
    compile(Files.writeString(folder.resolve(name + ".java"), header + body), folder);
    return body.contains("void main(") ? runMain(folder, prefix + name) : "";
  }

  private static void compile(Path source, Path folder) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] args = {
      "-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), source.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, args) != 0) {
      throw new AssertionError(messages.toString(UTF_8));
    }
  }

  private static String runMain(Path folder, String name) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      Method main = loader.loadClass(name).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
      return printed.toString(UTF_8);
    } finally {
      System.setOut(out);
    }
  }
}
