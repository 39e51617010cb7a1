package org.incknap.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A named setting of a {@link Family}, with its default and the values it accepts. */
public final class Parameter {
  private static final int MOST_PLACES = 18;

  private final String name;
  private final String description;
  private final String accepted;
  private final Function<String, Optional<String>> canonical;
  private final String defaultValue;

  private Parameter(
      String name,
      String defaultValue,
      String description,
      String accepted,
      Function<String, Optional<String>> canonical) {
    this.name = name;
    this.description = description;
    this.accepted = accepted;
    this.canonical = canonical;
    this.defaultValue = validated(defaultValue);
  }

  /** A whole number from {@code min} to {@code max}; read it with {@link Recipe#integer}. */
  public static Parameter integer(
      String name, long defaultValue, long min, long max, String description) {
    return new Parameter(
        name,
        Long.toString(defaultValue),
        description,
        "a whole number from " + min + " to " + max,
        text -> number(text, BigDecimal.valueOf(min), BigDecimal.valueOf(max), 0));
  }

  /**
   * A decimal from {@code min} to {@code max}, all three written as text such as "0.6"; read it
   * with {@link Recipe#decimal}.
   */
  public static Parameter decimal(
      String name, String defaultValue, String min, String max, String description) {
    return new Parameter(
        name,
        defaultValue,
        description,
        "a number from " + min + " to " + max,
        text -> number(text, new BigDecimal(min), new BigDecimal(max), MOST_PLACES));
  }

  /** One of some words; read it with {@link Recipe#text}. */
  public static Parameter choice(
      String name, String defaultValue, List<String> choices, String description) {
    List<String> words = List.copyOf(choices);
    return new Parameter(
        name,
        defaultValue,
        description,
        "one of " + String.join(", ", words),
        text -> Optional.of(text).filter(words::contains));
  }

  /** The name used in recipes. */
  public String name() {
    return name;
  }

  /** The value that a recipe gets if it sets none. */
  public String defaultValue() {
    return defaultValue;
  }

  /** What the parameter controls. */
  public String description() {
    return description;
  }

  /** The accepted values in words, such as "a number from 0 to 1". */
  public String accepted() {
    return accepted;
  }

  @SafeVarargs
  static List<Parameter> concat(List<Parameter>... lists) {
    List<Parameter> all = new ArrayList<>();
    for (List<Parameter> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  /** The same parameters, with these defaults in place of their own. */
  static List<Parameter> withDefaults(List<Parameter> parameters, Map<String, String> defaults) {
    return parameters.stream()
        .map(
            p ->
                new Parameter(
                    p.name,
                    defaults.getOrDefault(p.name, p.defaultValue),
                    p.description,
                    p.accepted,
                    p.canonical))
        .toList();
  }

  /** The value in its one spelling, so that 0.50 and 5e-1 are the same recipe. */
  String validated(String text) {
    return canonical
        .apply(text.strip())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "parameter " + name + " must be " + accepted + ", not '" + text + "'"));
  }

  private static Optional<String> number(String text, BigDecimal min, BigDecimal max, int places) {
    try {
      return Optional.of(new BigDecimal(text))
          .filter(value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0)
          .map(BigDecimal::stripTrailingZeros)
          .filter(value -> value.scale() <= places)
          .map(BigDecimal::toPlainString);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
