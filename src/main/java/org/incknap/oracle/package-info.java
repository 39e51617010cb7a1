/** Set functions: the value oracle, its incremental form, call counting and the built-in kinds. */
@NullMarked
package org.incknap.oracle;

import org.jspecify.annotations.NullMarked;
