package org.incknap.cli;

import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import picocli.CommandLine.Option;

/** Where generate and convert write their instance folder. */
final class FolderOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write, or a workbook if it ends in .xlsx.")
  Path folder = Path.of("");

  @Option(names = "--force", description = "Replace a different instance in that folder.")
  boolean force;

  CopyOption[] copyOptions() {
    return force ? new CopyOption[] {StandardCopyOption.REPLACE_EXISTING} : new CopyOption[0];
  }
}
