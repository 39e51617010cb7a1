package org.incknap.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Writes a seeded instance folder; the same arguments give the same bytes.",
    customSynopsis = "incknap generate [OPTIONS] FAMILY --out=DIR",
    footer = {
      "%nExample:",
      "  incknap generate graphic --n 1000 --periods 10 --seed 7 --param graph=grid --out grid"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(paramLabel = "FAMILY", description = "One of those in 'incknap list families'.")
  private String family = "";

  @Option(names = "--n", paramLabel = "N", description = "The number of items (default 100).")
  private int size = 100;

  @Option(
      names = "--periods",
      paramLabel = "T",
      description = "The number of periods (default 10).")
  private int periods = 10;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the family; 'incknap list FAMILY' explains them. Repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin private FolderOptions output = new FolderOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() throws IOException {
    Recipe recipe = new Recipe(family, size, periods, seed, parameters);
    Instance instance = Families.generate(recipe);
    if (instance.function() instanceof BuiltInFunction) {
      InstanceFiles.write(instance, output.folder, output.copyOptions());
    } else {
      RecipeFolder.write(Families.validate(recipe), output.folder, output.force);
      err().println("note: the function is the plug-in's, so give --plugin to read the folder");
    }
    err().println("Wrote " + output.folder);
    return 0;
  }
}
