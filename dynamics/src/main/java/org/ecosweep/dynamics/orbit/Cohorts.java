package org.ecosweep.dynamics.orbit;

import org.ecosweep.dynamics.stepping.Equations;

/** How many orbits start together: enough to keep the vectors full, and few enough for the cache and the heap. */
final class Cohorts {
    private static final int LARGEST = 512;
    private static final int SMALLEST = 16;

    /** If every orbit keeps all that it can. As many again may be waiting, and a worker has 128 MB for each thread. */
    private static final double MOST_BYTES = 48e6;

    /** The headers and references of a record with its arrays. */
    private static final int OVERHEAD = 120;

    private static final int BLOCKS_IN_A_WINDOW = 16;

    private Cohorts() {}

    static int size(Equations equations, OrbitSettings settings) {
        double n = equations.dimension();
        // The orbit's own lane, one for its side trip and one as a bookmark.
        double lanes = 3 * Double.BYTES * n * (n + 20);
        double blocks = BLOCKS_IN_A_WINDOW * (settings.extensions() / 2.0 + 2) * (7 * Double.BYTES * n + OVERHEAD);
        double samples = 2.0 * Float.BYTES * n * settings.samples();
        double crossings =
                equations.discrete() ? 0 : FlowFollower.mostCrossings(settings) * (2 * Double.BYTES * n + OVERHEAD);
        return (int) Math.max(SMALLEST, Math.min(LARGEST, MOST_BYTES / (lanes + blocks + samples + crossings)));
    }
}
