/** Simple and published rules to compare against. Not part of the public API. */
@NullMarked
package org.incknap.engine.baseline;

import org.jspecify.annotations.NullMarked;
