package org.incknap.engine.search;

/** Which of several workers a thread is, and whether the run favours the proof. */
record Seat(boolean proofFirst, int worker, int workers) {}
