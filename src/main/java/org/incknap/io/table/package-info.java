/** Tables with a header row, and the tables of an instance. */
@NullMarked
package org.incknap.io.table;

import org.jspecify.annotations.NullMarked;
