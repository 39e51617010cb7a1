package org.incknap.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.incknap.io.InstanceFiles;
import org.incknap.io.Interpretation;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description =
        "Writes a spreadsheet or a file in a public format as a clean instance folder or workbook.",
    customSynopsis = "incknap convert [OPTIONS] PATH (--out=DIR | --dry-run)",
    footer = {
      "%nExamples:",
      "  incknap convert city.pb --budget-fractions 0.5,1 --out city",
      "  incknap convert projects.xlsx --column requires=After --dry-run"
    })
final class ConvertCommand extends Subcommand {
  @Option(
      names = "--dry-run",
      description = "Write nothing; show the columns, rows left out, totals and conditions.")
  private boolean dryRun;

  @Option(
      names = "--reduce",
      description =
          "Write the modular instance that Algorithm 1 leaves, which has the same optimum.")
  private boolean reduce;

  @ArgGroup(exclusive = false)
  private @Nullable FolderOptions output;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() throws IOException {
    ReadOptions reading = input.toReadOptions(err());
    if (dryRun) {
      show(
          RecipeFolder.isOne(input.path)
              ? input.interpret(reading)
              : InstanceFiles.preview(input.path, reading));
      return 0;
    } else if (output == null) {
      throw new IllegalArgumentException(
          "say where to write with --out DIR, or only look with --dry-run");
    } else if (!reduce) {
      InstanceFiles.convert(input.path, reading, output.folder, output.copyOptions());
    } else if (RecipeFolder.isOne(input.path)) {
      InstanceFiles.refuseToOverwrite(output.folder, input.path, reading);
      InstanceFiles.write(reduced(input.read(reading)), output.folder, output.copyOptions());
    } else {
      InstanceFiles.convert(
          input.path, reading, this::reduced, output.folder, output.copyOptions());
    }
    if (!input.quiet) {
      err().println("Wrote " + output.folder);
    }
    return 0;
  }

  private void show(Interpretation read) {
    for (Map.Entry<String, List<String>> topic : read.describe(Integer.MAX_VALUE).entrySet()) {
      out().println(topic.getKey());
      topic.getValue().forEach(sentence -> out().println("  " + sentence));
    }
    if (reduce) {
      reduced(read.instance());
    }
  }

  private Instance reduced(Instance instance) {
    Instance modular = ReducedInstance.of(instance);
    if (!input.quiet) {
      err().println("Algorithm 1 keeps " + modular.size() + " of " + instance.size() + " items");
    }
    return modular;
  }
}
