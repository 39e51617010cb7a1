/** The tables of one input, and what they share while they are read. */
@NullMarked
package org.incknap.io.table.source;

import org.jspecify.annotations.NullMarked;
