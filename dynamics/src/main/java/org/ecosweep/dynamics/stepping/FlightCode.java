package org.ecosweep.dynamics.stepping;

import org.ecosweep.dynamics.kernel.Routine;
import org.ecosweep.dynamics.kernel.Script;
import org.ecosweep.dynamics.kernel.Workspace;

/** The steps of one {@link Flight}, compiled for its chart, with its whole load under error control. */
final class FlightCode {
    /** A thread's rows, and how many flights have used them. */
    static final class Desk {
        final Workspace workspace;
        long turns;

        private Desk(Workspace workspace) {
            this.workspace = workspace;
        }
    }

    final FlightRows rows;
    final Routine restart;

    /** A step is in two halves. Between them, the lanes agree on its cut. */
    final Routine prepare;

    final Routine step;
    final Routine commit;

    @SuppressWarnings("ThreadLocalUsage") // They belong to this code, and go with it.
    private final ThreadLocal<Desk> desks;

    FlightCode(FlightRows rows, Script restart, Script prepare, Script step, Script commit) {
        this.rows = rows;
        this.restart = rows.code.compile(restart);
        this.prepare = rows.code.compile(prepare);
        this.step = rows.code.compile(step);
        this.commit = rows.code.compile(commit);
        desks = ThreadLocal.withInitial(() -> new Desk(rows.code.workspace()));
    }

    static FlightCode of(Equations equations, FlightRows.Kind kind) {
        return kind.scheme() == Scheme.SERIES
                ? new SeriesFlight(new FlightRows(equations, kind, Taylor.ORDER)).compile()
                : new PairFlight(new FlightRows(equations, kind, DormandPrince.TERMS - 1)).compile();
    }

    Desk desk() {
        return desks.get();
    }
}
