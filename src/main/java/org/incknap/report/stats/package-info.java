/**
 * Means, intervals, tests and fits that give the same bits on every JDK. Not part of the public
 * API.
 */
@NullMarked
package org.incknap.report.stats;

import org.jspecify.annotations.NullMarked;
