/** A benchmark set: recipes with their best-known plans and bounds. Not part of the public API. */
@NullMarked
package org.incknap.bench.records;

import org.jspecify.annotations.NullMarked;
