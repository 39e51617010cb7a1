package org.incknap.cli;

import java.math.BigDecimal;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's number, 1e8 included. Picocli's own messages would name Java's types. */
record NumberConverter<T>(Class<T> type) implements ITypeConverter<T> {
  static void register(CommandLine line) {
    line.registerConverter(Integer.class, new NumberConverter<>(Integer.class))
        .registerConverter(Long.class, new NumberConverter<>(Long.class))
        .registerConverter(Double.class, new NumberConverter<>(Double.class))
        .registerConverter(int.class, new NumberConverter<>(Integer.class))
        .registerConverter(long.class, new NumberConverter<>(Long.class))
        .registerConverter(double.class, new NumberConverter<>(Double.class));
  }

  @Override
  public T convert(String text) {
    try {
      if (type == Double.class) {
        return type.cast(Double.valueOf(text));
      }
      BigDecimal number = new BigDecimal(text);
      return type == Long.class
          ? type.cast(number.longValueExact())
          : type.cast(number.intValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      String wanted = type == Double.class ? "plain number such as 2.5" : "whole number in range";
      throw new TypeConversionException("'" + text + "' is not a " + wanted);
    }
  }
}
