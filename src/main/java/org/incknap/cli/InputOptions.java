package org.incknap.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.incknap.io.InstanceFiles;
import org.incknap.io.Interpretation;
import org.incknap.io.ReadOptions;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadOption.Form;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command's input, and each {@link ReadOption} as it was typed. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "An instance folder, a workbook, a CSV of items, or a file in a public format.")
  Path path = Path.of("");

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no notes and no progress.")
  boolean quiet;

  private final Map<ReadOption, List<String>> typed = new EnumMap<>(ReadOption.class);

  /** Takes one use of an option. False if that is one too many. */
  boolean add(ReadOption option, String text) {
    boolean first = typed.putIfAbsent(option, new ArrayList<>()) == null;
    typed.getOrDefault(option, new ArrayList<>()).add(text);
    return first || option.form == Form.REPEATED;
  }

  @Spec
  void declareIn(CommandSpec command) {
    for (ReadOption option : ReadOption.values()) {
      boolean repeated = option.form == Form.REPEATED;
      OptionSpec.Builder spec =
          OptionSpec.builder(option.flag())
              .description(option.help + (repeated ? " Repeatable." : ""))
              .hasInitialValue(false)
              .setter(new Setter(option));
      if (repeated) {
        spec.type(List.class).auxiliaryTypes(String.class).paramLabel(option.placeholder);
      } else if (option.form != Form.SWITCH) {
        spec.type(option.form == Form.FILE ? Path.class : String.class)
            .paramLabel(option.placeholder);
      }
      command.addOption(spec.build());
    }
  }

  /** Where picocli puts what it has read: a value, a switch's state, or a list of one value. */
  private final class Setter implements ISetter {
    private final ReadOption option;

    Setter(ReadOption option) {
      this.option = option;
    }

    @Override
    public <T> @Nullable T set(@Nullable T value) {
      if (value instanceof List<?> list) {
        list.forEach(each -> add(option, each.toString()));
      } else if (value != null && !value.equals(false)) {
        add(option, value instanceof Boolean ? "" : value.toString());
      }
      return null;
    }
  }

  ReadOptions toReadOptions(PrintWriter err) {
    ReadOptions options = ReadOptions.DEFAULT;
    for (Map.Entry<ReadOption, List<String>> entry : typed.entrySet()) {
      options = options.with(entry.getKey().key, values(entry.getKey(), entry.getValue()));
    }
    return quiet ? options : options.withListener(note -> err.println("note: " + note));
  }

  /** The instance at the path, which may be the recipe of a plug-in's function. */
  Instance read(ReadOptions options) {
    return interpret(options).instance();
  }

  Interpretation interpret(ReadOptions options) {
    if (!RecipeFolder.isOne(path)) {
      return InstanceFiles.interpret(path, options);
    }
    if (!typed.isEmpty()) {
      String flag = typed.keySet().iterator().next().flag();
      throw new IllegalArgumentException(
          path + ": its plug-in makes the whole instance; leave out " + flag);
    }
    return Interpretation.of(RecipeFolder.read(path));
  }

  private static List<String> values(ReadOption option, List<String> uses) {
    return switch (option.form) {
      case SWITCH -> List.of();
      case NUMBERS, TEXTS -> option.split(uses.get(0));
      case REPEATED -> uses.stream().map(String::strip).toList();
      default -> uses;
    };
  }
}
