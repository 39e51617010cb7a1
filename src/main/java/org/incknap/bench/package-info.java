/**
 * Runs suites: batches cells into JMH forks, supervises them and stores the rows. Not part of the
 * public API.
 */
@NullMarked
package org.incknap.bench;

import org.jspecify.annotations.NullMarked;
