/** Stored results: the row types, their CSV files, and the folder. Not part of the public API. */
@NullMarked
package org.incknap.bench.store;

import org.jspecify.annotations.NullMarked;
