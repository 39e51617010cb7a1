package org.incknap.cli;

import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's number, 1e8 included. Picocli's own messages would name Java's types. */
record NumberConverter<T>(Class<T> type) implements ITypeConverter<T> {
  static final List<Class<?>> TYPES =
      List.of(int.class, long.class, double.class, Integer.class, Long.class, Double.class);

  void register(CommandLine line) {
    line.registerConverter(type, this);
  }

  @Override
  @SuppressWarnings("unchecked") // T is the boxed form of the type, which Class.cast refuses.
  public T convert(String text) {
    boolean isDouble = type == double.class || type == Double.class;
    try {
      if (isDouble) {
        return (T) Double.valueOf(text);
      } else if (type == long.class || type == Long.class) {
        return (T) Long.valueOf(new BigDecimal(text).longValueExact());
      }
      return (T) Integer.valueOf(new BigDecimal(text).intValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      String wanted = isDouble ? "plain number such as 2.5" : "whole number in range";
      throw new TypeConversionException("'" + text + "' is not a " + wanted);
    }
  }
}
