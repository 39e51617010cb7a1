/** What the engine knows of a set function, and how it calls one. */
@NullMarked
package org.incknap.engine.function;

import org.jspecify.annotations.NullMarked;
