/** Seeded instance families. A seed gives the same instance on every JDK and in every release. */
@NullMarked
package org.incknap.generate;

import org.jspecify.annotations.NullMarked;
