package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Value;

/**
 * Vectors in consecutive rows, whose rates of change are one matrix times themselves.
 *
 * @param matrix row-major
 */
record Bundle(Value[] matrix, int first, int count) {}
