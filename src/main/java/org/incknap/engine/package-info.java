/** The built-in algorithms. Never imports {@code solve}, and is not part of the public API. */
@NullMarked
package org.incknap.engine;

import org.jspecify.annotations.NullMarked;
