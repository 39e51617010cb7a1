package org.incknap.report.merge;

import org.incknap.bench.store.Results;

/** The results of one folder, under a name that tells it from the others of a report. */
public record NamedRun(String name, Results results) {}
