package org.incknap.io.write;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.Folder;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.util.AtomicFile;

/** Writes an instance folder: UTF-8, LF, commas and plain decimals, whatever the JDK or locale. */
public final class FolderWriter {
  private final Instance instance;
  private final Units units;
  private final List<String> names;
  private final Map<String, OutputTable> sheets = new LinkedHashMap<>();

  /** {@code names} are those of the groups, nodes, slots or elements; numbered if empty. */
  public FolderWriter(Instance instance, List<String> names) {
    this.instance = instance;
    this.units = instance.units();
    this.names = names;
  }

  public FolderWriter withPeriods() {
    OutputTable periods = new OutputTable(instance.periods());
    if (IntStream.range(0, instance.periods())
        .anyMatch(t -> !instance.label(t).equals("" + (t + 1)))) {
      periods.add("period", instance::label);
    }
    periods.add("capacity", t -> units.weight(instance.capacity(t)));
    periods.add("delta", t -> units.delta(instance.delta(t)));
    sheets.put(Folder.PERIODS, periods);
    return this;
  }

  private void addItems() {
    OutputTable items = new OutputTable(instance.size()).add("id", instance::id);
    if (!(instance.function() instanceof CoverageFunction)) {
      items.add("profit", i -> units.profit(instance.profit(i)));
    }
    items.add("weight", i -> units.weight(instance.weight(i)));
    // Last, so that a new folder is no instance until it is complete.
    sheets.put(Folder.ITEMS, withStructure(items, instance.function()));
  }

  private OutputTable withStructure(OutputTable items, SetFunction f) {
    return switch (FunctionKind.of(f)) {
      case MODULAR -> items;
      case LAMINAR -> withGroups(items, (LaminarMatroid) f);
      case GRAPHIC ->
          items
              .add("from", i -> name("v", ((GraphicMatroid) f).from(i)))
              .add("to", i -> name("v", ((GraphicMatroid) f).to(i)));
      case LINEAR ->
          items.add("vector", i -> list(((LinearMatroid) f).vector(i), Integer::toString));
      case TRANSVERSAL ->
          items.add("slots", i -> list(((TransversalMatroid) f).slots(i), s -> name("s", s)));
      case COVERAGE -> withElements(items, (CoverageFunction) f);
      case BLACK_BOX ->
          throw new IllegalArgumentException("only a built-in function can be written to a folder");
    };
  }

  private OutputTable withElements(OutputTable items, CoverageFunction coverage) {
    sheets.put(
        Folder.ELEMENTS,
        new OutputTable(coverage.elements())
            .add("element", element -> name("e", element))
            .add("value", element -> units.profit(coverage.elementValue(element))));
    return items.add("covers", i -> list(coverage.covers(i), element -> name("e", element)));
  }

  private OutputTable withGroups(OutputTable items, LaminarMatroid laminar) {
    sheets.put(
        Folder.GROUPS,
        new OutputTable(laminar.groups())
            .add("group", this::group)
            .add("limit", group -> Integer.toString(laminar.limit(group)))
            .add("parent", group -> group(laminar.parent(group))));
    return items.add("group", i -> group(laminar.group(i)));
  }

  private String group(int group) {
    return group == LaminarMatroid.NONE ? "" : name("g", group);
  }

  private String name(String prefix, int index) {
    return names.isEmpty() ? prefix + index : names.get(index);
  }

  private static String list(int[] members, IntFunction<String> name) {
    return Arrays.stream(members).mapToObj(name).collect(Collectors.joining(" "));
  }

  public void save(Path folder, CopyOption... options) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw SourceLocation.of(folder).error("it is a file, not a folder", "choose another name");
    }
    addItems();
    stageAndCommit(folder, Arrays.asList(options).contains(REPLACE_EXISTING));
  }

  private void stageAndCommit(Path folder, boolean replace) throws IOException {
    List<Path> stale = new ArrayList<>(Folder.tablesIn(folder));
    List<AtomicFile> staged = new ArrayList<>();
    try {
      for (Map.Entry<String, OutputTable> sheet : sheets.entrySet()) {
        Path target = folder.resolve(sheet.getKey() + ".csv");
        AtomicFile file = AtomicFile.stage(target, sheet.getValue());
        staged.add(file);
        stale.remove(target);
        if (!replace && file.changesExistingFile()) {
          throw occupied(target);
        }
      }
      for (Path file : stale) {
        if (!replace) {
          throw occupied(file);
        }
        Files.delete(file);
      }
      for (AtomicFile file : staged) {
        file.commit();
      }
    } finally {
      for (AtomicFile file : staged) {
        file.close();
      }
    }
  }

  private static BadInput occupied(Path file) {
    return SourceLocation.of(file)
        .error(
            "it belongs to another instance", "choose another folder, or replace it with --force");
  }
}
