package org.incknap.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.incknap.bench.store.InputIndex;
import org.incknap.bench.store.Superseded;
import org.incknap.bench.suite.Places;
import org.incknap.bench.suite.Suite;
import org.incknap.bench.suite.SuiteFiles.Copy;
import org.incknap.bench.suite.SuiteFiles.Input;
import org.incknap.bench.suite.SuiteFiles.Role;

/** The files of a suite that go into its results folder, laid out so that its paths still hold. */
final class InputCopies {
  private static final long MOST_BYTES = 256L << 20;
  private static final long MOST_MENTIONED_BYTES = 1 << 20;
  private static final int MOST_NAMES = 8;

  private final Suite suite;
  private final Places places;
  private final List<Input> copied = new ArrayList<>();
  private final List<Input> leftOut = new ArrayList<>();
  private final Path root;
  private final Map<String, Path> originals = new TreeMap<>();
  private final Map<Path, String> plugIns = new LinkedHashMap<>();

  InputCopies(Suite suite, List<PlugIns.PlugIn> plugged) throws IOException {
    this.suite = suite;
    places = suite.files().places();
    choose();
    root = Objects.requireNonNullElseGet(places.copies(), this::commonFolder);
    copied.forEach(input -> originals.put(copyOf(input.file()), input.file()));
    for (PlugIns.PlugIn plugIn : plugged) {
      String name = InputIndex.PLUG_INS + "/" + plugIn.path().getFileName();
      String place =
          plugIns.containsValue(name)
              ? InputIndex.PLUG_INS + "/" + plugIns.size() + "-" + plugIn.path().getFileName()
              : name;
      plugIns.put(plugIn.path(), place);
      plugIn
          .files()
          .forEach(
              file ->
                  originals.put(
                      slashed(Path.of(place).resolve(plugIn.path().relativize(file))), file));
    }
  }

  /** The options with which the stored suite finds what it needs, from inside the folder. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    if (needsData()) {
      options.add("--data=" + places.data().getFileName());
    }
    plugIns.values().forEach(place -> options.add("--plugin=" + place));
    return options;
  }

  /** Brings the folder's copies up to date, and says what its user should know. */
  List<String> store(Path folder) throws IOException {
    List<String> notes = new ArrayList<>();
    for (Input input : copied) {
      if (input.role() == Role.MENTIONED && isStale(folder, copyOf(input.file()))) {
        notes.add(
            "Warning: "
                + root.relativize(input.file())
                + " has changed, and a program names it. If the program reads it, list it under 'sources', so that its cells are measured again.");
      }
    }
    List<String> fresh = new ArrayList<>();
    for (Map.Entry<String, Path> file : originals.entrySet()) {
      if (!Files.exists(folder.resolve(file.getKey())) || isStale(folder, file.getKey())) {
        Superseded.copyDurably(file.getValue(), folder.resolve(file.getKey()));
        fresh.add(file.getKey());
      }
    }
    InputIndex before = InputIndex.of(folder).orElse(null);
    InputIndex index = index();
    if (!index.equals(before)) {
      index.writeInto(folder);
      deleteUnused(folder, before == null ? List.of() : before.files());
    }
    if (!fresh.isEmpty()) {
      notes.add("Copied into the results folder: " + names(fresh) + ".");
    }
    List<String> large =
        leftOut.stream()
            .filter(input -> input.copy() != Copy.NEVER && input.role() != Role.MENTIONED)
            .map(input -> String.valueOf(input.file().getFileName()))
            .toList();
    if (!large.isEmpty() && places.copies() == null) {
      notes.add(
          "Too large to copy into the results folder, unless 'copy = true': " + names(large) + ".");
    }
    return notes;
  }

  /** After a run, so that a file which a program writes does not look as if its user changed it. */
  void refreshMentioned(Path folder) throws IOException {
    for (Input input : copied) {
      if (input.role() == Role.MENTIONED && isStale(folder, copyOf(input.file()))) {
        Superseded.copyDurably(input.file(), folder.resolve(copyOf(input.file())));
      }
    }
  }

  /** The smallest first, so that one huge instance does not keep the programs out. */
  private void choose() {
    List<Input> inputs = new ArrayList<>(suite.files().inputs());
    inputs.sort(Comparator.comparingLong(InputCopies::size));
    Path within = places.copies();
    long total = 0;
    for (Input input : inputs) {
      boolean small =
          total + size(input) <= MOST_BYTES
              && (input.role() != Role.MENTIONED || size(input) <= MOST_MENTIONED_BYTES);
      boolean wanted = input.copy() == Copy.ALWAYS || (input.copy() == Copy.IF_SMALL && small);
      if (wanted
          && (within == null || input.file().startsWith(within))
          && Objects.equals(input.file().getRoot(), places.home().getRoot())) {
        copied.add(input);
        total += input.copy() == Copy.ALWAYS ? 0 : size(input);
      } else {
        leftOut.add(input);
      }
    }
  }

  private Path commonFolder() {
    List<Path> paths =
        copied.stream().map(Input::file).collect(Collectors.toCollection(ArrayList::new));
    if (copied.stream().anyMatch(input -> input.role() == Role.DATA)) {
      paths.add(places.data());
    }
    Path common = places.home();
    for (Path path : paths) {
      while (!path.startsWith(common) && common.getParent() != null) {
        common = common.getParent();
      }
    }
    return common;
  }

  private InputIndex index() {
    String original =
        places.copies() != null
            ? places.original()
            : suite.files().hasAbsolutePaths() ? root.toString() : "";
    return new InputIndex(
        suite.name(),
        copyOf(places.home()),
        copyOf(places.data()),
        original,
        List.copyOf(originals.keySet()),
        List.copyOf(plugIns.values()),
        needsData());
  }

  private boolean needsData() {
    return leftOut.stream().anyMatch(input -> input.role() == Role.DATA);
  }

  /** The copies of a stored suite are its only files, and stay. */
  private void deleteUnused(Path folder, List<String> earlier) throws IOException {
    for (String file : earlier) {
      if (!originals.containsKey(file) && !places.home().toRealPath().startsWith(folder)) {
        Files.deleteIfExists(folder.resolve(file));
      }
    }
  }

  private boolean isStale(Path folder, String name) throws IOException {
    Path original = Objects.requireNonNull(originals.get(name));
    return Files.exists(original)
        && Files.exists(folder.resolve(name))
        && Files.mismatch(original, folder.resolve(name)) >= 0;
  }

  private String copyOf(Path path) {
    return path.startsWith(root)
        ? slashed(Path.of(InputIndex.COPIES).resolve(root.relativize(path)))
        : InputIndex.COPIES;
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static long size(Input input) {
    return input.file().toFile().length();
  }

  private static String names(List<String> all) {
    int shown = Math.min(MOST_NAMES, all.size());
    return String.join(", ", all.subList(0, shown))
        + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
  }
}
