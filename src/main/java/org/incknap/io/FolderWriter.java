package org.incknap.io;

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
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.util.AtomicFile;

/** Writes an instance folder: UTF-8, LF, commas and plain decimals, whatever the JDK or locale. */
final class FolderWriter {
  private final Instance instance;
  private final Units units;
  private final List<String> names;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();

  /** {@code names} are those of the groups, nodes, slots or elements; numbered if empty. */
  FolderWriter(Instance instance, List<String> names) {
    if (!(instance.function() instanceof BuiltInFunction)) {
      throw new IllegalArgumentException("only a built-in function can be written to a folder");
    }
    this.instance = instance;
    this.units = instance.units();
    this.names = names;
  }

  FolderWriter withPeriods() {
    Sheet periods = new Sheet(instance.periods());
    for (int t = 0; t < instance.periods(); t++) {
      if (!instance.label(t).equals(Integer.toString(t + 1))) {
        periods.text("period", instance::label);
        break;
      }
    }
    periods.number("capacity", t -> units.weight(instance.capacity(t)));
    periods.number("delta", t -> units.delta(instance.delta(t)));
    sheets.put(Folder.PERIODS, periods);
    return this;
  }

  private void addItems() {
    Sheet items = new Sheet(instance.size()).text("id", instance::id);
    if (!(instance.function() instanceof CoverageFunction)) {
      items.number("profit", i -> units.profit(instance.profit(i)));
    }
    items.number("weight", i -> units.weight(instance.weight(i)));
    if (instance.function() instanceof LaminarMatroid laminar) {
      items.text("group", i -> group(laminar.group(i)));
      addGroups(laminar);
    } else if (instance.function() instanceof GraphicMatroid graph) {
      items.text("from", i -> name("v", graph.from(i))).text("to", i -> name("v", graph.to(i)));
    } else if (instance.function() instanceof LinearMatroid linear) {
      items.text("vector", i -> list(linear.vector(i), Integer::toString));
    } else if (instance.function() instanceof TransversalMatroid matching) {
      items.text("slots", i -> list(matching.slots(i), slot -> name("s", slot)));
    } else if (instance.function() instanceof CoverageFunction coverage) {
      items.text("covers", i -> list(coverage.covers(i), element -> name("e", element)));
      sheets.put(
          Folder.ELEMENTS,
          new Sheet(coverage.elements())
              .text("element", element -> name("e", element))
              .number("value", element -> units.profit(coverage.elementValue(element))));
    }
    // Last, so that a new folder is no instance until it is complete.
    sheets.put(Folder.ITEMS, items);
  }

  private void addGroups(LaminarMatroid laminar) {
    sheets.put(
        Folder.GROUPS,
        new Sheet(laminar.groups())
            .text("group", this::group)
            .text("limit", group -> Integer.toString(laminar.limit(group)))
            .text("parent", group -> group(laminar.parent(group))));
  }

  private String group(int group) {
    return group == LaminarMatroid.NONE ? "" : name("g", group);
  }

  private String name(String prefix, int index) {
    return names.isEmpty() ? prefix + index : names.get(index);
  }

  private static String list(int[] members, IntFunction<String> name) {
    StringJoiner list = new StringJoiner(" ");
    for (int member : members) {
      list.add(name.apply(member));
    }
    return list.toString();
  }

  void save(Path folder, CopyOption... options) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw Place.of(folder).error("it is a file, not a folder", "choose another name");
    }
    addItems();
    stageAndCommit(folder, Arrays.asList(options).contains(REPLACE_EXISTING));
  }

  private void stageAndCommit(Path folder, boolean replace) throws IOException {
    List<Path> stale = new ArrayList<>(Folder.tablesIn(folder));
    List<AtomicFile> staged = new ArrayList<>();
    try {
      for (Map.Entry<String, Sheet> sheet : sheets.entrySet()) {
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

  private static InputException occupied(Path file) {
    return Place.of(file)
        .error(
            "it belongs to another instance", "choose another folder, or replace it with --force");
  }
}
