package org.incknap.bench.suite;

/** A source at one size. */
record SizedSource(InstanceSource source, int n, int periods) {}
