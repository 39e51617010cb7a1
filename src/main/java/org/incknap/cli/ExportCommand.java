package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.incknap.engine.mip.model.Magnitudes;
import org.incknap.engine.mip.model.ModelFile;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.reduce.AllOrNothing;
import org.incknap.reduce.Reduction;
import org.incknap.util.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = {
      "Writes the MIP model, conditions included, for any other solver.",
      "x_I_T is 1 if the I-th item is held in period T; comments in the file give the ids."
    },
    customSynopsis = "incknap export [OPTIONS] PATH --out=FILE",
    footer = {"%nExample:", "  incknap export examples/campus --out campus.lp"})
final class ExportCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write, ending in .lp or .mps.")
  private Path file = Path.of("");

  @Option(
      names = "--objsense",
      description =
          "Make an MPS file maximise the value, by a section that some readers (CBC) ignore."
              + " By default it minimises the negated value.")
  private boolean objsense;

  @Mixin private InputOptions input = new InputOptions();

  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() throws IOException {
    ModelFile.Syntax syntax = syntax();
    ReadOptions reading = input.toReadOptions(err());
    InstanceFiles.refuseToOverwrite(file, input.path, reading);
    Instance instance = input.read(reading);
    ModelFile model = model(instance);
    AtomicFile.write(file, out -> model.write(out, syntax));
    if (syntax == ModelFile.Syntax.MPS) {
      tell("note: the file minimises the negated value, so its optimum has the opposite sign");
    }
    if (!Magnitudes.of(instance).areModerate()) {
      tell(
          "note: numbers with this many digits can pass a MIP solver's tolerances; check its plan"
              + " with 'incknap evaluate', or shorten decimals with --round PLACES");
    }
    tell(
        "Wrote "
            + file
            + ", with "
            + model.variables()
            + " variables and "
            + model.rows()
            + " rows");
    return 0;
  }

  private ModelFile.Syntax syntax() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".lp")) {
      return ModelFile.Syntax.LP;
    } else if (name.endsWith(".mps")) {
      return objsense ? ModelFile.Syntax.MPS_MAXIMISING : ModelFile.Syntax.MPS;
    }
    throw new IllegalArgumentException("--out must end in .lp or .mps, which chooses the format");
  }

  private ModelFile model(Instance instance) {
    if (instance.isModular()
        || instance.hasConditions()
        || !AllOrNothing.check(instance).isAllOrNothing()) {
      return ModelFile.of(instance);
    }
    int[] kept = Reduction.defaultFor(instance).apply(instance).items();
    Arrays.sort(kept);
    tell("note: the reduction keeps " + kept.length + " of " + instance.size() + " items");
    return ModelFile.ofReduced(instance, kept);
  }

  private void tell(String line) {
    if (!input.quiet) {
      err().println(line);
    }
  }
}
