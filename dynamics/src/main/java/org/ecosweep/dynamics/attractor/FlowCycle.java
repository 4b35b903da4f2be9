package org.ecosweep.dynamics.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Flight;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Linearisation;
import org.ecosweep.dynamics.stepping.State;
import org.ecosweep.dynamics.stepping.Timetable;

/**
 * So many returns of an ODE to a section, or so many of its forcing periods.
 *
 * @param pulses in the units of the chart, like the field
 * @param tolerance the local error of a lap
 * @param mostSteps what a lap may cost
 */
record FlowCycle(
        Lane lane,
        Linearisation.Evaluator field,
        List<Linearisation.Evaluator> pulses,
        Chart chart,
        Loop loop,
        double tolerance,
        double mostSteps,
        int maxPeriod)
        implements Recurrence {
    /** A lap's error, in local errors. */
    private static final double ACCUMULATED = 10;
    /** In the plane the multiplier is an integral, which is known as well as the orbit. */
    private static final double NEUTRAL_IN_THE_PLANE = 1e-8;

    private static final double NEUTRAL = 1e-6;
    /** A lap that takes this many times as long as the orbit did has lost its way. */
    private static final double OVERDUE = 4;
    /** No forcing period is crossed in fewer steps, so that a lap at rest still feels the seasons. */
    private static final int STEPS_IN_A_PERIOD = 16;

    /** In the plane, the exponent across the cycle is the mean divergence, and no matrix is needed for it. */
    boolean planar() {
        return chart.dimension() == 2 && !loop.forced();
    }

    boolean stiff() {
        return lane.stiffness().known();
    }

    @Override
    public Resolution resolution() {
        return new Resolution(
                loop.swing(),
                ACCUMULATED * tolerance,
                Math.max(ACCUMULATED * tolerance, planar() ? NEUTRAL_IN_THE_PLANE : NEUTRAL),
                false);
    }

    @Override
    public Optional<Lap> lap(State start) {
        return lap(start, planar() ? Flight.Load.VOLUME : Flight.Load.TANGENTS).map(Lap.class::cast);
    }

    private Optional<FlowLap> lap(State start, Flight.Load load) {
        field.readSwitchesAt(lane.timetable().moment(start.time()));
        Flight flight = new Flight(field, chart, start, tolerance, load, lane.scheme(stiff()));
        FlowLap lap = new FlowLap(this, start, flight, load);
        return (loop.forced() ? throughPeriods(flight, lap) : toSection(flight, lap)) ? lap.finish() : Optional.empty();
    }

    private boolean toSection(Flight flight, FlowLap lap) {
        int k = loop.variable();
        double turn = chart.turn(k);
        // The logarithm of a negative variable falls as the variable rises.
        int direction = chart.mantissa(lap.start(), k) < 0 ? -loop.direction() : loop.direction();
        int pieces = flight.scheme().pieces();
        while (lap.time() < OVERDUE * loop.time() && lap.attempt(longestStep(flight))) {
            double from = direction * flight.position(k);
            for (int piece = 0; piece < pieces; piece++) {
                // An angle meets its section once in each turn.
                double section = turn == 0 ? 0 : turn * (Math.floor(from / turn) + 1);
                double to = direction * flight.nextPosition(k, piece);
                if (from < section && to >= section) {
                    double within = flight.course(k).piece(piece, pieces).passes(direction * section);
                    double fraction = (piece + within) / pieces;
                    if (lap.cross(fraction) == loop.crossings()) {
                        return lap.takeLast(fraction);
                    }
                }
                from = to;
            }
            if (!lap.take()) {
                break;
            }
        }
        return false;
    }

    /** Nothing else keeps a steady rotation from making several turns in a step. */
    private double longestStep(Flight flight) {
        double turn = chart.turn(loop.variable());
        double whole = OVERDUE * loop.time();
        return turn == 0 ? whole : Math.min(whole, turn / Math.abs(flight.velocity()[loop.variable()]) / 2);
    }

    private boolean throughPeriods(Flight flight, FlowLap lap) {
        Timetable timetable = lane.timetable();
        for (int count = 0; count < loop.crossings(); count++) {
            for (double time = 0; time < timetable.period(); time = timetable.next(time)) {
                flight.enter(time, timetable.moment(time));
                for (int pulse : timetable.pulsesAt(time, false)) {
                    if (!lap.jump(() -> flight.jump(pulses.get(pulse)))) {
                        return false;
                    }
                }
                for (double left = timetable.next(time) - time; left > 0; left -= flight.length()) {
                    if (!lap.attempt(Math.min(left, timetable.period() / STEPS_IN_A_PERIOD)) || !lap.take()) {
                        return false;
                    }
                }
            }
            lap.strobe();
        }
        return true;
    }

    @Override
    public Walk walk(Lap solved, int[] variables, double distance) {
        return new Walk(
                from -> lap(from, Flight.Load.NONE).map(FlowLap::end),
                solved.time(),
                Recurrence.turn(solved, variables),
                tolerance,
                Flight.EVALUATIONS * loop.steps());
    }

    @Override
    public List<Recurrence> divisors(Lap solved, int variables, double within) {
        List<Recurrence> divisors = new ArrayList<>();
        for (int count = 1; count <= loop.crossings() / 2; count++) {
            if (loop.crossings() % count == 0 && ((FlowLap) solved).distance(count, variables) < within) {
                divisors.add(over(loop.times((double) count / loop.crossings())));
            }
        }
        return divisors;
    }

    @Override
    public Optional<Recurrence> doubled() {
        Loop twice = loop.times(2);
        return planar() || twice.leastPeriod() > maxPeriod ? Optional.empty() : Optional.of(over(twice));
    }

    private FlowCycle over(Loop other) {
        return new FlowCycle(lane, field, pulses, chart, other, tolerance, mostSteps, maxPeriod);
    }
}
