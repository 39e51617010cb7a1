package org.incknap.bench.suite;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.bench.store.Cell;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;

/** Where instances come from, in a form that can be sent to a fork. */
public sealed interface InstanceSource extends Serializable {
  /** The family's name, or the path as the suite gives it. */
  String name();

  /** What the suite set, as sorted {@code name=value} words. */
  String settings();

  /** Makes the instance. A file has only one, whatever the size and seed. */
  Instance load(int n, int periods, long seed);

  /** A family with some of its parameters set, and its name in a benchmark set if it has one. */
  record Generated(String name, Map<String, String> parameters, String recordName)
      implements InstanceSource {
    @Override
    public String settings() {
      Map<String, String> all = new TreeMap<>(parameters);
      if (!recordName.isEmpty()) {
        all.put(Cell.RECORD, recordName);
      }
      return NamedValues.words(all);
    }

    @Override
    public Instance load(int n, int periods, long seed) {
      return Families.generate(recipe(n, periods, seed));
    }

    Recipe recipe(int n, int periods, long seed) {
      return new Recipe(name, n, periods, seed, parameters);
    }
  }

  /** A file or folder at the absolute {@code path}, with what to pick and override in it. */
  record Stored(String name, String path, ReadingOptions reading) implements InstanceSource {
    @Override
    public String settings() {
      return reading.describe();
    }

    @Override
    public Instance load(int n, int periods, long seed) {
      return read();
    }

    /** How it is read. */
    public ReadOptions options() {
      return reading.toOptions();
    }

    Instance read() {
      return InstanceFiles.read(Path.of(path), options());
    }
  }
}
