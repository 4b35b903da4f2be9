package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Compilation;
import org.ecosweep.dynamics.kernel.Program;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Workspace;

/** What a step of {@link Taylor} does at the ends of its pieces. That spares a watcher the series, for most steps. */
final class Pieces {
    private static final int LAST = Taylor.PIECES - 1;

    private final int n;
    private final int ends;
    private final int slopes;
    private final int lowest;
    private final int highest;

    Pieces(Compilation code, int n) {
        this.n = n;
        ends = code.take(n * Taylor.PIECES);
        slopes = code.take(n * Taylor.PIECES);
        lowest = code.take(n);
        highest = code.take(n);
    }

    /** The row for a variable at the end of the whole step, which the step itself must fill. */
    int last(int i) {
        return ends + i * Taylor.PIECES + LAST;
    }

    /** Finds the other ends, and the least and greatest of all. */
    Program values(Unknowns state, Value fraction) {
        Program program = new Program();
        for (int i = 0; i < n; i++) {
            Value low = Value.load(last(i));
            Value high = low;
            for (int piece = 0; piece < LAST; piece++) {
                Value value = Polynomials.at(state.series(i), place(fraction, piece));
                program.set(ends + i * Taylor.PIECES + piece, value);
                low = low.min(value);
                high = high.max(value);
            }
            program.set(lowest + i, low).set(highest + i, high);
        }
        return program;
    }

    Program slopes(Unknowns state, Value fraction) {
        Program program = new Program();
        for (int k = 0; k < n * Taylor.PIECES; k++) {
            Value[] derivative = Polynomials.derivative(state.series(k / Taylor.PIECES));
            program.set(slopes + k, Polynomials.at(derivative, place(fraction, k % Taylor.PIECES)));
        }
        return program;
    }

    private static Value place(Value fraction, int piece) {
        return fraction.times((piece + 1.0) / Taylor.PIECES);
    }

    double end(Workspace workspace, int slot, int i, int piece) {
        return workspace.get(ends + i * Taylor.PIECES + piece, slot);
    }

    boolean passes(Workspace workspace, int slot, int i, double mark, boolean below) {
        return workspace.get((below ? highest : lowest) + i, slot) < mark != below;
    }

    boolean rises(Workspace workspace, int slot, int i, int piece) {
        return workspace.get(slopes + i * Taylor.PIECES + piece, slot) > 0;
    }
}
