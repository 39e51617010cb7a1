package org.incknap.bench.suite;

import java.util.List;
import org.incknap.bench.store.RunManifest;

/**
 * A checked suite, expanded into its cells.
 *
 * @param name the file's name without its extension
 * @param text the file
 * @param hash changes with any value in the file, and with the instance files it names
 * @param experiments what it consists of
 * @param jobs its cells, in the file's order
 * @param leftOut the optional experiments whose files are not there
 * @param notes remarks for its author
 * @param files the files that its cells depend on
 */
public record Suite(
    String name,
    String text,
    String hash,
    List<RunManifest.Experiment> experiments,
    List<CellJob> jobs,
    List<String> leftOut,
    List<String> notes,
    SuiteFiles files) {}
