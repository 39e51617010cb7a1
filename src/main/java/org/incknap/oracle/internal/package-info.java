/** What the rest of incknap needs to know about functions. Not part of the public API. */
@NullMarked
package org.incknap.oracle.internal;

import org.jspecify.annotations.NullMarked;
