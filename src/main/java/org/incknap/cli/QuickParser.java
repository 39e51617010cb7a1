package org.incknap.cli;

import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.incknap.io.context.ReadOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A shortcut past {@link FullParser}, which takes as long to load as a small instance takes to read
 * and solve. It sets the same annotated fields, but only from a plain, correct command line. At the
 * least doubt it declines, so it has no messages of its own.
 */
final class QuickParser {
  /** Those that people run again and again. None has a required option or an annotated default. */
  static final List<String> COMMANDS = List.of("solve", "evaluate", "explain", "check");

  private record Slot(Object owner, Field field) {}

  // By an option's name, or by a positional parameter's index.
  private final Map<String, Slot> slots = new HashMap<>();
  private final Set<Field> given = new HashSet<>();
  private int positions;
  private @Nullable InputOptions input;

  private QuickParser() {}

  /** The command with its options set, or null if the line needs the full parser. */
  static @Nullable Subcommand parse(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      return null;
    }
    Subcommand command = (Subcommand) Commands.create(args[0], out, err);
    try {
      QuickParser parser = new QuickParser();
      parser.collect(command);
      return parser.read(args) ? command : null;
    } catch (Exception badValue) {
      return null;
    }
  }

  private void collect(Object owner) throws IllegalAccessException {
    input = owner instanceof InputOptions options ? options : input;
    for (Field field : owner.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      Option option = field.getAnnotation(Option.class);
      Parameters positional = field.getAnnotation(Parameters.class);
      if (option != null) {
        for (String name : option.names()) {
          slots.put(name, new Slot(owner, field));
        }
      } else if (positional != null) {
        slots.put(positional.index(), new Slot(owner, field));
        positions++;
      } else if (field.isAnnotationPresent(Mixin.class)) {
        collect(field.get(owner));
      }
    }
  }

  private boolean read(String[] args) throws Exception {
    int position = 0;
    for (int k = 1; k < args.length; k++) {
      boolean isOption = args[k].startsWith("-");
      String[] parts = isOption ? args[k].split("=", 2) : new String[] {"" + position++, args[k]};
      Slot slot = slots.get(parts[0]);
      ReadOption reading =
          parts[0].startsWith("--") ? ReadOption.withKey(parts[0].substring(2)) : null;
      boolean isFlag =
          slot != null
              ? slot.field.getType() == boolean.class
              : reading != null && reading.form == ReadOption.Form.SWITCH;
      String value = parts.length > 1 ? parts[1] : isFlag || k + 1 == args.length ? "" : args[++k];
      if (isFlag ? parts.length > 1 : value.isEmpty() || value.startsWith("-")) {
        return false;
      }
      if (slot != null
          ? !store(slot, value)
          : reading == null || input == null || !input.add(reading, value)) {
        return false;
      }
    }
    return position == positions;
  }

  private boolean store(Slot slot, String text) throws Exception {
    Object before = slot.field.get(slot.owner);
    Object value;
    if (before instanceof Map<?, ?> map) {
      Map<Object, Object> longer = new LinkedHashMap<>(map);
      String[] pair = text.split("=", 2);
      boolean plain = pair.length == 2 && !text.contains("\\") && !text.contains("\"");
      value = plain && longer.put(pair[0], pair[1]) == null ? longer : null;
    } else if (before instanceof List<?> list) {
      List<Object> longer = new ArrayList<>(list);
      longer.add(text);
      ParameterizedType declared = (ParameterizedType) slot.field.getGenericType();
      value = declared.getActualTypeArguments()[0] == String.class ? longer : null;
    } else {
      value = given.add(slot.field) ? convert(slot.field, text) : null;
    }
    if (value != null) {
      slot.field.set(slot.owner, value);
    }
    return value != null;
  }

  private static @Nullable Object convert(Field field, String text) throws Exception {
    Class<?> type = field.getType();
    Option option = field.getAnnotation(Option.class);
    if (option != null && option.converter().length > 0) {
      var constructor = option.converter()[0].getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance().convert(text);
    } else if (type == boolean.class) {
      return true;
    } else if (type == String.class) {
      return text;
    } else if (type == Path.class) {
      return Path.of(text);
    }
    return NumberConverter.TYPES.contains(type) ? new NumberConverter<>(type).convert(text) : null;
  }
}
