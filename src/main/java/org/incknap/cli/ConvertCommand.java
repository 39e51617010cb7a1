package org.incknap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.incknap.io.InstanceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Writes a spreadsheet or a file in a public format as a clean instance folder.",
    customSynopsis = "incknap convert [OPTIONS] PATH --out=DIR",
    footer = {"%nExample:", "  incknap convert city.pb --budget-fractions 0.5,1 --out city"})
final class ConvertCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Mixin private FolderOptions output = new FolderOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    InstanceFiles.convert(
        input.path, input.toReadOptions(err), output.folder, output.copyOptions());
    if (!input.quiet) {
      err.println("Wrote " + output.folder);
    }
    return 0;
  }
}
