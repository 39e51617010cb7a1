/** The only code that names the optional OR-Tools. Nothing imports it, so a build may omit it. */
@NullMarked
package org.incknap.engine.mip.ortools;

import org.jspecify.annotations.NullMarked;
