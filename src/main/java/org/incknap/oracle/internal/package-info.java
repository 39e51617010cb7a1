/** Array tools shared inside incknap. Not part of the public API. */
@NullMarked
package org.incknap.oracle.internal;

import org.jspecify.annotations.NullMarked;
