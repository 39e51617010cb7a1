package org.incknap.bench.suite;

import java.util.List;
import java.util.Map;

/**
 * The instances of the suite in a results folder, as far as they can be had here.
 *
 * @param sources by {@link org.incknap.bench.store.Cell#source}
 * @param files their files
 * @param problems why the others cannot, such as a missing file or plug-in
 */
public record StoredInstances(
    Map<String, InstanceSource> sources, SuiteFiles files, List<String> problems) {}
