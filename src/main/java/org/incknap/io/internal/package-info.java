/** File tools shared inside incknap. Not part of the public API. */
@NullMarked
package org.incknap.io.internal;

import org.jspecify.annotations.NullMarked;
