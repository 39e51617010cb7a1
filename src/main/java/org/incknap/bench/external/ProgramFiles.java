package org.incknap.bench.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * The files that make up a program: those that its command names, and the source files that those
 * import or name in turn. They are found by reading, so one whose name is computed is missed.
 */
public final class ProgramFiles {
  private static final Set<String> SCRIPTS =
      Set.of(
          "py", "sh", "bash", "r", "jl", "js", "mjs", "rb", "pl", "m", "lua", "awk", "java", "mod",
          "run");
  private static final Set<String> OTHER_CODE =
      Set.of("class", "jar", "so", "dll", "dylib", "toml", "yaml", "yml", "ini", "cfg", "conf");
  private static final Pattern NAME = Pattern.compile("[\\w./+\\-\\x80-\\xff]+");
  private static final Pattern IMPORT =
      Pattern.compile("\\b(import|require|require_relative|using|use)\\b|\\s-m\\s");
  private static final long MOST_SCRIPT_BYTES = 1 << 20;

  private final Path folder;
  private final Set<Path> code = new LinkedHashSet<>();
  private final Set<Path> mentioned = new LinkedHashSet<>();

  /**
   * @param declared files and folders that belong to it in any case
   */
  public ProgramFiles(ExternalProgram program, List<Path> declared) throws IOException {
    folder = Path.of(program.folder());
    for (Path path : declared) {
      for (Path file : filesIn(path)) {
        addCode(file);
      }
    }
    for (String name : program.names()) {
      for (Path path : existing(folder, name)) {
        if (Files.isRegularFile(path)) {
          addCode(path);
        } else if (!folder.startsWith(path)
            && (path.startsWith(folder) || !Path.of(name).isAbsolute())) {
          addCodeIn(path);
        }
      }
    }
    // For a module after -m, and for a script that is written out in the command.
    scan(String.join(" ", program.command()), folder, "py");
    mentioned.removeAll(code);
  }

  /** A change to one of these is a change to the program. */
  public List<Path> code() {
    return List.copyOf(code);
  }

  /** Other files in its folder whose names its code holds. It may read them, or write them. */
  public List<Path> mentioned() {
    return List.copyOf(mentioned);
  }

  private void addCode(Path file) throws IOException {
    if (!code.add(file) || Files.size(file) > MOST_SCRIPT_BYTES) {
      return;
    }
    String text = Files.readString(file, ISO_8859_1);
    if (SCRIPTS.contains(extension(file)) || text.startsWith("#!")) {
      String language =
          extension(file).isEmpty() ? "py" : FilenameUtils.getExtension(file.toString());
      scan(text, Objects.requireNonNull(file.getParent()), language);
    }
  }

  private void addCodeIn(Path tree) throws IOException {
    for (Path file : filesIn(tree)) {
      if (isCode(file)) {
        addCode(file);
      }
    }
  }

  private void scan(String text, Path beside, String extension) throws IOException {
    for (String line : text.lines().toList()) {
      boolean imports = IMPORT.matcher(line).find();
      for (String name : NAME.matcher(line).results().map(MatchResult::group).toList()) {
        for (Path base : Stream.of(beside, folder).distinct().toList()) {
          // What follows a variable, as in $HERE/lib.sh, starts with a slash.
          addNamed(base, name.replaceFirst("^/", ""));
          if (name.startsWith("/") && SCRIPTS.contains(FilenameUtils.getExtension(name))) {
            addNamed(base, name);
          }
          if (imports) {
            addModule(base, name, extension);
          }
        }
      }
    }
  }

  private void addNamed(Path base, String name) throws IOException {
    for (Path path : existing(base, name)) {
      if (!Files.isRegularFile(path) || isHidden(Path.of(name)) || isSuite(path)) {
        continue;
      }
      if (isCode(path)) {
        addCode(path);
      } else if (path.startsWith(folder)) {
        mentioned.add(path);
      }
    }
  }

  /** {@code a.b} may be the file a.py or anything in the package a. */
  private void addModule(Path base, String name, String extension) throws IOException {
    String top = name.replaceFirst("^\\.+(?!/)", "").replaceFirst("(?<=\\w)\\..*", "");
    for (Path file : existing(base, top + "." + extension)) {
      addNamed(base, base.relativize(file).toString());
    }
    for (Path tree : existing(base, top)) {
      if (Files.isDirectory(tree) && !base.startsWith(tree) && tree.startsWith(folder)) {
        addCodeIn(tree);
      }
    }
  }

  /** A comment may name the suite that runs the script, which does not make it part of that. */
  private static boolean isSuite(Path file) throws IOException {
    return extension(file).equals("toml")
        && Files.readString(file, ISO_8859_1).contains("[[experiment]]");
  }

  /** Whether it is a script, a library, a configuration or an executable, and so no output. */
  public static boolean isCode(Path file) {
    String extension = extension(file);
    return SCRIPTS.contains(extension)
        || OTHER_CODE.contains(extension)
        || (extension.isEmpty() && Files.isExecutable(file));
  }

  /** Without hidden files, Python's caches and results folders. */
  private static List<Path> filesIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.isRegularFile(path) ? List.of(path) : List.of();
    }
    if (path.endsWith("__pycache__")
        || Files.exists(path.resolve("run.json"))
        || !Files.isReadable(path)) {
      return List.of();
    }
    Set<Path> files = new LinkedHashSet<>();
    try (Stream<Path> inside = Files.list(path)) {
      for (Path entry : inside.sorted().toList()) {
        if (!isHidden(path.relativize(entry))
            && !(Files.isSymbolicLink(entry) && Files.isDirectory(entry))) {
          files.addAll(filesIn(entry));
        }
      }
    }
    return List.copyOf(files);
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().matches("\\.[^.].*")) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> existing(Path base, String name) {
    try {
      Path path = base.resolve(name).normalize();
      return !name.isEmpty() && Files.isReadable(path) ? List.of(path) : List.of();
    } catch (InvalidPathException noFileName) {
      return List.of();
    }
  }

  private static String extension(Path file) {
    return FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT);
  }
}
