package org.incknap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.incknap.io.InstanceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "convert",
    description =
        "Writes a spreadsheet or a file in a public format as a clean instance folder or workbook.",
    customSynopsis = "incknap convert [OPTIONS] PATH --out=DIR",
    footer = {"%nExample:", "  incknap convert city.pb --budget-fractions 0.5,1 --out city"})
final class ConvertCommand extends Subcommand {
  @Mixin private FolderOptions output = new FolderOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = err();
    InstanceFiles.convert(
        input.path, input.toReadOptions(err), output.folder, output.copyOptions());
    if (!input.quiet) {
      err.println("Wrote " + output.folder);
    }
    return 0;
  }
}
