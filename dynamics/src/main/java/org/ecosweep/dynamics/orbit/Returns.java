package org.ecosweep.dynamics.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.attractor.Loop;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Equations;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Step;
import org.ecosweep.dynamics.stepping.Watcher;

/** Watches an ODE's orbit cross a Poincaré section, on which one variable passes a fixed value, or a forcing period ends. */
final class Returns implements Watcher {
    /** The section of a variable with deep dips lies this far under its top, where most of its outbreaks reach. No round number. */
    private static final double UNDER_TOP = 0.1237;
    /** That of a signed variable lies this far up its range. In the very middle, a symmetric model may switch. */
    private static final double OFF_CENTRE = 0.5618;
    /** A section within this share of the range from either end is nearly grazed. */
    private static final double MARGIN = 0.05;
    /** Returns this close, against the swing, differ only by the error of the integrator, in tolerances. */
    private static final double NOISE = 1000;
    /** Crossings that stay this near a few points, against the swing, fill no curve. */
    private static final double HUGGING = 0.01;
    /** That takes this many returns to each point. */
    private static final int HUGGING_RETURNS = 16;
    /** The crossings whose gaps are added up for each lag. */
    private static final int COMPARED = 32;
    /** A torus in several pieces can show one doubling of the lag. */
    private static final int CASCADE = 2;

    /** From a return this close, one step of Newton's method is enough. */
    private static final double NEARLY_THERE = 3e-5;
    /** A gap that shrinks to this share in each return gets there within a few dozen. */
    private static final double BRISK = 0.85;
    /** A failed try costs as much as following the orbit this many times round, since laps are scalar and fine. */
    static final int WORTH_A_TRY = 128;

    private record Crossing(State state, double time, double steps) {}

    private final int variable;
    private final double value;
    private final int kept;
    private final List<Crossing> crossings = new ArrayList<>();
    private final double turn;
    private final int counters;
    private final Lane lane;
    private final Gate gate;
    private int direction;
    private double previous = Double.NaN;
    private int count;

    /** @param kept how many of the latest crossings are remembered */
    Returns(Equations equations, Envelope envelope, Lane lane, int kept) {
        this.lane = lane;
        this.kept = kept;
        counters = equations.counters();
        int pacemaker = envelope.pacemaker();
        variable = lane.timetable().repeats() ? Loop.STROBE : pacemaker;
        turn = envelope.chart().turns()[pacemaker];
        direction = turn > 0 ? 0 : 1;
        double low = envelope.low(pacemaker);
        double high = envelope.high(pacemaker);
        if (turn > 0) {
            value = envelope.now().value(pacemaker);
        } else if (low == high) {
            // A start is often an equilibrium's own value, and a spiral would then seem to close on the section.
            value = Double.NaN;
        } else {
            value = low < 0
                    ? low + OFF_CENTRE * (high - low)
                    : Math.max(Math.sqrt(low) * Math.sqrt(high), UNDER_TOP * high);
        }
        gate = variable == Loop.STROBE ? Gate.NO_STEP : turn > 0 ? Gate.EVERY_STEP : new Gate(variable, value);
    }

    @Override
    public Gate gate() {
        return gate;
    }

    /** Whether the section still cuts well across the orbit. */
    boolean suits(Envelope envelope) {
        if (variable == Loop.STROBE || turn > 0) {
            return variable == Loop.STROBE || count > 0 && variable == envelope.pacemaker();
        }
        double margin = MARGIN * (envelope.high(variable) - envelope.low(variable));
        return value > envelope.low(variable) + margin
                && value < envelope.high(variable) - margin
                && (variable == envelope.pacemaker() || (envelope.faded() >> variable & 1) == 0);
    }

    @Override
    public boolean see(Step step) {
        if (variable != Loop.STROBE) {
            double end = step.value(variable);
            // An angle has the section in every turn, and keeps to the direction in which it first passes.
            double section = turn > 0 ? value + turn * Math.rint((end - value) / turn) : value;
            // It may have been wrapped since it was last seen.
            previous += turn > 0 ? turn * Math.rint((end - previous) / turn) : 0;
            int passing = previous < section && end >= section ? 1 : previous > section && end <= section ? -1 : 0;
            direction = direction == 0 ? passing : direction;
            if (passing != 0 && passing == direction) {
                double fraction = step.course(variable).passes(section, step.exponent(variable));
                note(new Crossing(step.at(fraction), step.age() - (1 - fraction) * step.length(), step.count()));
            }
            previous = end;
        }
        return true;
    }

    @Override
    public boolean strobe(State state) {
        note(new Crossing(state, count * lane.timetable().period(), lane.steps()));
        return true;
    }

    private void note(Crossing crossing) {
        crossings.add(crossing);
        if (++count > kept) {
            crossings.remove(0);
        }
    }

    /** How many crossings there have been. */
    int count() {
        return count;
    }

    /**
     * The shortest way round that has closed twice running, the second time no worse than the first.
     *
     * @param within how closely, against the swing
     * @param patient whether to pass over one that is young or still closing fast, since following it costs less than solving it
     */
    Optional<Loop> loop(Envelope envelope, double within, double tolerance, boolean patient) {
        Gauge gauge = new Gauge(envelope);
        int last = crossings.size() - 1;
        for (int lag = 1; 2 * lag <= last; lag++) {
            double later = gauge.distance(last - lag, last, within);
            double earlier = later < within ? gauge.distance(last - 2 * lag, last - lag, within) : Double.NaN;
            if (earlier < within && later <= earlier + NOISE * tolerance / gauge.swing) {
                if (patient && later > NEARLY_THERE && (later < BRISK * earlier || count < WORTH_A_TRY * lag)) {
                    return Optional.empty();
                }
                Crossing from = crossings.get(last - lag);
                Crossing to = crossings.get(last);
                return Optional.of(new Loop(
                        to.state, variable, direction, lag, to.time - from.time, to.steps - from.steps, gauge.swing));
            }
        }
        return Optional.empty();
    }

    /** Whether the crossings hug a few points, as near a cycle that is not reached yet, and fill no curve. */
    boolean hugsCycle(Envelope envelope) {
        Gauge gauge = new Gauge(envelope);
        int last = crossings.size() - 1;
        return IntStream.rangeClosed(1, last / HUGGING_RETURNS)
                .anyMatch(lag -> IntStream.rangeClosed(1, last / lag)
                        .allMatch(k -> gauge.distance(0, k * lag, HUGGING) < HUGGING));
    }

    /**
     * Whether the closest returns come at lags that keep doubling, as at the end of a period-doubling cascade, where the
     * exponent is as near zero as on a torus. Those of a rotation never do.
     */
    boolean cascades(Envelope envelope) {
        Gauge gauge = new Gauge(envelope);
        int last = crossings.size() - 1;
        double closest = Double.POSITIVE_INFINITY;
        int closestAt = 0;
        int doublings = 0;
        for (int lag = 1; lag <= last - COMPARED; lag++) {
            double gap = 0;
            for (int k = last; k > last - COMPARED && gap < closest; k--) {
                gap += gauge.distance(k - lag, k, closest);
            }
            if (gap < closest) {
                doublings += closestAt > 1 && lag == 2 * closestAt ? 1 : 0;
                closest = gap;
                closestAt = lag;
            }
        }
        return doublings >= CASCADE;
    }

    /** Measures the distance between crossings. */
    private final class Gauge {
        private final Chart chart;
        private final int faded;
        private final double swing;

        Gauge(Envelope envelope) {
            chart = envelope.chart();
            faded = envelope.faded();
            double low = envelope.low(Math.max(0, variable));
            double high = envelope.high(Math.max(0, variable));
            swing = variable == Loop.STROBE || turn > 0 ? 1 : Math.min(1, (high - low) / Math.max(-low, high));
        }

        /** A variable that has faded need not come back up. Past {@code enough}, the rest is not looked at. */
        double distance(int earlier, int later, double enough) {
            State from = crossings.get(earlier).state;
            State to = crossings.get(later).state;
            double distance = 0;
            for (int i = 0; i < chart.dimension() && distance < enough; i++) {
                double offset =
                        from.isZero(i) && to.isZero(i) || (counters >> i & 1) != 0 ? 0 : chart.offset(from, to, i);
                boolean dying = (faded >> i & 1) != 0 && chart.isRelative(i) && offset < 0;
                distance = Math.max(distance, dying ? 0 : Math.abs(offset) / swing);
            }
            return distance;
        }
    }
}
