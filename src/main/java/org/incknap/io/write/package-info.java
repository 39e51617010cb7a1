/** Writes instances and plans. */
@NullMarked
package org.incknap.io.write;

import org.jspecify.annotations.NullMarked;
