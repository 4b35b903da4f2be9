package org.ecosweep.dynamics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.algebra.Squares;
import org.ecosweep.dynamics.stepping.Borders;
import org.ecosweep.dynamics.stepping.Chart;
import org.ecosweep.dynamics.stepping.Flight;
import org.ecosweep.dynamics.stepping.Saltation;
import org.ecosweep.dynamics.stepping.State;
import org.hipparchus.util.FastMath;

/** One lap of an ODE from a section back to it, gathered step by step. */
final class FlowLap implements Lap {
    /** On a family of closed orbits nothing corrects a lap's error, so it may close this many times less well. */
    private static final double UNCORRECTED = 1000;
    /** A variable that changes by more nats than this in a lap is simply falling, or rising. */
    private static final double FARTHEST = 44;

    /** A lap that still has this share of its swing to go is on its way to the centre. */
    private static final double SPIRAL = 0.02;

    private final FlowCycle cycle;
    private final Chart chart;
    private final State start;
    private final Flight flight;
    private final Borders borders;
    private final Monodromy monodromy;
    private final boolean loaded;
    private final int n;
    private final Profile[] profiles;
    private final List<double[]> crossings = new ArrayList<>();
    private final double[] firstVelocity;
    private final double[] position;
    private final double[] residual;
    private Optional<Saltation> border = Optional.empty();
    private double[][] matrix;
    private State end;
    private double time;
    private int steps;

    /** @param load with none, only the {@link #end} means anything */
    FlowLap(FlowCycle cycle, State start, Flight flight, Flight.Load load) {
        loaded = load != Flight.Load.NONE;
        this.cycle = cycle;
        this.start = start;
        this.flight = flight;
        chart = cycle.chart();
        borders = cycle.lane().borders();
        monodromy = new Monodromy(flight, load == Flight.Load.TANGENTS, cycle.stiff());
        end = start;
        n = chart.dimension();
        profiles = new Profile[n];
        Arrays.setAll(
                profiles,
                i -> new Profile(
                        chart,
                        start,
                        i,
                        cycle.resolution().noise(),
                        flight.scheme().pieces()));
        firstVelocity = flight.velocity();
        matrix = monodromy.product();
        position = new double[n];
        residual = new double[n];
    }

    /** Finds the next step, which ends at any border that it meets; false if there is none, or the lap is too long. */
    boolean attempt(double most) {
        steps += flight.scheme().worth();
        if (steps > cycle.mostSteps() || !flight.attempt(most)) {
            return false;
        }
        border = Saltation.ahead(flight, borders);
        return true;
    }

    /** Takes that step; false if the orbit then slides along a border. */
    boolean take() {
        for (int i = 0; i < n; i++) {
            profiles[i].follow(flight.course(i), flight.length());
        }
        time += flight.length();
        flight.commit();
        monodromy.follow();
        return border.isEmpty() || jump(border.get()::cross);
    }

    /** Takes only that much of it. */
    boolean takeLast(double fraction) {
        flight.shorten(fraction);
        border = Optional.empty();
        return take();
    }

    /** @param jump moves the flight, and gives its derivative unless it fails */
    boolean jump(Supplier<Optional<double[][]>> jump) {
        monodromy.cut();
        Optional<double[][]> derivative = jump.get();
        derivative.ifPresent(monodromy::jump);
        return derivative.isPresent();
    }

    /** Notes a crossing within the step that was found, and returns how many there have been. */
    int cross(double fraction) {
        crossings.add(IntStream.range(0, n)
                .mapToDouble(i -> flight.course(i).at(fraction))
                .toArray());
        return crossings.size();
    }

    /** Notes the end of a forcing period. */
    void strobe() {
        crossings.add(IntStream.range(0, n).mapToDouble(flight::position).toArray());
    }

    Optional<FlowLap> finish() {
        monodromy.cut();
        matrix = Squares.shifted(monodromy.product(), 1, 0);
        Arrays.setAll(position, flight::position);
        if (!cycle.loop().forced()) {
            slideOntoSection(cycle.loop().variable(), flight.velocity());
        }
        for (int i = 0; i < n; i++) {
            double change = Math.max(-FARTHEST, Math.min(FARTHEST, position[i]));
            residual[i] = chart.isRelative(i) ? FastMath.expm1(change) : chart.shortest(i, position[i]);
            for (int j = 0; j < n && chart.isRelative(i); j++) {
                matrix[i][j] *= FastMath.exp(change);
            }
        }
        end = flight.stateAt(position, start.time());
        return Matrices.finite(residual) ? Optional.of(this) : Optional.empty();
    }

    /** The end, and the ends of its neighbours, go along the flow. In the plane, the area between them is known. */
    private void slideOntoSection(int k, double[] velocity) {
        double late = chart.shortest(k, position[k]) / velocity[k];
        double[] across = matrix[k].clone();
        time -= late;
        for (int i = 0; i < n; i++) {
            position[i] -= late * velocity[i];
            for (int j = 0; j < n; j++) {
                matrix[i][j] -= velocity[i] / velocity[k] * across[j];
            }
        }
        position[k] -= chart.shortest(k, position[k]);
        if (cycle.planar() && loaded) {
            matrix = Matrices.zeros(n, n);
            matrix[1 - k][1 - k] = FastMath.exp(monodromy.volume(new int[] {0, 1})) * firstVelocity[k] / velocity[k];
        }
    }

    State end() {
        return end;
    }

    /** How far these variables are from their start at that crossing. */
    double distance(int crossing, int variables) {
        return Arrays.stream(Matrices.indices(variables))
                .mapToDouble(i -> Math.abs(chart.shortest(i, crossings.get(crossing - 1)[i])))
                .max()
                .orElse(0);
    }

    @Override
    public State start() {
        return start;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double[] residual() {
        return residual;
    }

    @Override
    public double[][] matrix() {
        return matrix;
    }

    @Override
    public double pace(int i) {
        return position[i] / time;
    }

    @Override
    public boolean closes(int variables) {
        Recurrence.Resolution resolution = cycle.resolution();
        double gap = gap(variables);
        return gap <= cycle.tolerance()
                || gap <= UNCORRECTED * resolution.noise()
                        && Arrays.stream(exponents(variables))
                                .anyMatch(exponent -> Math.abs(exponent) * time < resolution.neutral());
    }

    @Override
    public boolean spirals(int variables, double contraction) {
        if (cycle.loop().forced()) {
            return false;
        }
        double swing = Arrays.stream(Matrices.indices(variables))
                .mapToDouble(i -> profiles[i].swing())
                .max()
                .orElse(0);
        return profiles[cycle.loop().variable()].still() || gap(variables) > SPIRAL * contraction * swing;
    }

    @Override
    public int gone() {
        int gone = 0;
        for (int i = 0; i < n; i++) {
            gone |= Depths.hold(start, i) && (cycle.chart().isRelative(i) || profiles[i].swing() == 0) ? 1 << i : 0;
        }
        return gone;
    }

    @Override
    public double[] exponents(int variables) {
        double[] closing = new double[n];
        Arrays.setAll(closing, i -> chart.isRelative(i) ? position[i] : 0);
        double[] logs = !cycle.loop().forced() && (variables >> cycle.loop().variable() & 1) != 0
                ? monodromy.logsAcross(Matrices.indices(variables))
                : monodromy.logs(variables, closing);
        return Arrays.stream(logs).map(log -> limit(log / time)).toArray();
    }

    @Override
    public int trivialExponents() {
        return cycle.loop().forced() ? 0 : 1;
    }

    @Override
    public Shape shape(int living) {
        Tally[] tallies = new Tally[n];
        Arrays.setAll(tallies, i -> profiles[i].tally());
        float[][] samples = new float[n][];
        if (cycle.loop().forced()) {
            for (int i = 0; i < n; i++) {
                samples[i] = new float[crossings.size()];
                for (int k = 0; k < crossings.size(); k++) {
                    samples[i][k] = (float) profiles[i].value(crossings.get(k)[i]);
                }
            }
            boolean still = Arrays.stream(Matrices.indices(living)).allMatch(i -> profiles[i].still());
            double length = crossings.size() * cycle.lane().timetable().period();
            return new Shape(still, crossings.size(), still ? Double.NaN : length, tallies, samples);
        }
        int period = Integer.MAX_VALUE;
        for (int i = 0; i < n; i++) {
            // An angle that goes round has a loop for each turn.
            int turns = chart.turn(i) == 0 ? 0 : (int) Math.abs(Math.rint(position[i] / chart.turn(i)));
            float[] maxima = (living >> i & 1) == 0 || turns > 0 ? new float[0] : profiles[i].maxima();
            int loops = Math.max(turns, maxima.length);
            period = loops > 0 ? Math.min(period, loops) : period;
            samples[i] = maxima.length > 0
                    ? maxima
                    : new float[] {(float) (turns > 0 ? tallies[i].max() : tallies[i].mean())};
        }
        return new Shape(false, period == Integer.MAX_VALUE ? 1 : period, time, tallies, samples);
    }
}
