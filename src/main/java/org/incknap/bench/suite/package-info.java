/** Suite files: reading, checking and expanding them into cells. Not part of the public API. */
@NullMarked
package org.incknap.bench.suite;

import org.jspecify.annotations.NullMarked;
