/** From a path and the options to an instance. */
@NullMarked
package org.incknap.io.read;

import org.jspecify.annotations.NullMarked;
