package org.incknap.bench.suite;

/** A source at one size. */
record Sized(Source source, int n, int periods) {}
