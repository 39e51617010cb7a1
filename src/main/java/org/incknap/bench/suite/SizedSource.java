package org.incknap.bench.suite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source at one size, with the seeds to run it with. */
record SizedSource(
    InstanceSource source, int n, int periods, List<Long> seeds, @Nullable KnownRecord record) {}
