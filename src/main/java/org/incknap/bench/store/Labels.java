package org.incknap.bench.store;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Enum constants as lower-case words joined by hyphens. */
public final class Labels {
  private Labels() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this label. */
  public static <E extends Enum<E>> E parse(Class<E> type, String label) {
    List<String> labels = Stream.of(type.getEnumConstants()).map(Labels::of).toList();
    if (!labels.contains(label)) {
      String what = type.getSimpleName().toLowerCase(Locale.ROOT);
      throw new IllegalArgumentException(
          "unknown %s '%s'; choose from %s".formatted(what, label, String.join(", ", labels)));
    }
    return type.getEnumConstants()[labels.indexOf(label)];
  }
}
