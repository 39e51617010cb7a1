/** What the Python package in {@code python/} calls. Not part of the public API. */
@NullMarked
package org.incknap.python;

import org.jspecify.annotations.NullMarked;
