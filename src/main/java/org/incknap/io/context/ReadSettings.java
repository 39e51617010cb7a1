package org.incknap.io.context;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values behind ReadOptions, which documents them. Never changed once they belong to one. */
public final class ReadSettings implements Cloneable {
  public static final int EXACT = -1;

  /** What the given capacities are measured in. */
  public enum Basis {
    UNITS,
    TOTAL_WEIGHT,
    BUDGET
  }

  public @Nullable List<BigDecimal> capacities;
  public Basis basis = Basis.UNITS;
  public boolean increments;
  public @Nullable List<BigDecimal> deltas;
  public @Nullable Path periodsFile;
  public boolean periodsIgnored;
  public @Nullable String instance;
  public @Nullable String objective;
  public @Nullable String format;

  /** The mark that the user named, or 0. */
  public char decimalMark;

  public @Nullable Charset encoding;
  public @Nullable List<String> labels;
  public @Nullable String sheet;
  public boolean skipIncomplete;
  public boolean skipHidden;

  /** The decimal places to round to, or {@link #EXACT}. */
  public int rounding = EXACT;

  public List<String> required = List.of();
  public List<String> excluded = List.of();
  public Map<String, String> columns = new TreeMap<>();
  public Consumer<String> listener = note -> {};

  public ReadSettings copy() {
    try {
      ReadSettings copy = (ReadSettings) clone();
      copy.columns = new TreeMap<>(columns);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Tells the user how something was understood. */
  public void note(SourceLocation place, String remark) {
    listener.accept(place + ": " + remark);
  }
}
