/** Small tools that know nothing of knapsacks. Not part of the public API. */
@NullMarked
package org.incknap.util;

import org.jspecify.annotations.NullMarked;
