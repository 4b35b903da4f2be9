package org.ecosweep.dynamics.stepping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.kernel.Powers;
import org.ecosweep.dynamics.model.Model;
import org.jspecify.annotations.Nullable;

/** One orbit between legs: all that a stepper needs to carry it on, in whichever lane is free. */
public final class Lane {
    /** Why a stepper left a leg unfinished. */
    public enum Halt {
        NONE,
        /** The lane is as it was before the leg, which needs a shorter hold. */
        OUT_OF_RANGE,
        /** The lane is as it was before the leg, which needs a closer spacing. */
        BLURRED,
        OUT_OF_STEPS,
        NO_STEP_WORKS,
        /** The step has shrunk to nothing. The runner looks into it, and takes the leg up again. */
        COLLAPSED,
        /** The orbit has become stiff, or has ceased to be. The runner takes the leg up again. */
        OTHER_METHOD
    }

    private static final double FIRST_STEP = 1e-6;
    /** A step covers at most this share of a forcing period, so that an orbit at rest still feels the seasons. */
    private static final double LONGEST_STEP = 1.0 / 16;

    private static final double[] NO_GROWTH = {};

    final double[] data;
    Halt halt = Halt.NONE;

    @Nullable
    Watcher watcher;

    /** The time before this leg. */
    double age;
    /** The count of steps at which this leg ends. */
    double lastStep;
    /** Whether the step has collapsed in this leg, and not because a population ran out. */
    boolean singular;
    /** Whether the watcher has seen enough of this leg. */
    boolean dismissed;

    final Kernel kernel;
    final Equations equations;
    final Itinerary itinerary;
    private final Layout rows;
    private final Timetable timetable;
    private final Stiffness stiffness = new Stiffness();
    /** The growth that the tangent vectors have had outside the kernel, in this leg. */
    private final double[] outside;

    private Leg leg = new Leg(Leg.Purpose.ADVANCE, 0);
    private double firstStep;
    /** The bits of the variables that were zero when the tangent vectors were seeded. */
    private int zerosAtSeeding;

    private int vectors;

    private double[] countersAtStart = NO_GROWTH;

    private Lane(Kernel kernel, Timetable timetable, double[] data) {
        this.kernel = kernel;
        this.timetable = timetable;
        this.data = data;
        equations = kernel.equations();
        rows = equations.layout;
        outside = new double[rows.n];
        itinerary = new Itinerary(this);
    }

    public Lane(Kernel kernel, double[] parameters, double[] initial) {
        this(
                kernel,
                new Timetable(kernel.calendar, parameters),
                Arrays.copyOf(parameters, kernel.equations().layout.size()));
        data[rows.period] = timetable.period();
        System.arraycopy(kernel.turns.evaluate(parameters), 0, data, rows.turn, rows.n);
        moveTo(Starts.of(this, initial));
        clearStatistics();
    }

    /** Each absent variable is infinitely rarer than the one before it, which settles their ratios. */
    static double absentExponent(int i) {
        return Equations.ABSENT * (2 + i / (double) Model.MAX_VARIABLES);
    }

    public Lane copy() {
        Lane copy = new Lane(kernel, timetable, data.clone());
        copy.age = age;
        copy.zerosAtSeeding = zerosAtSeeding;
        copy.vectors = vectors;
        copy.itinerary.copyFrom(itinerary);
        copy.stiffness.copyFrom(stiffness);
        return copy;
    }

    public Timetable timetable() {
        return timetable;
    }

    public Stiffness stiffness() {
        return stiffness;
    }

    /** @param stiff whether the steps must be implicit */
    public Scheme scheme(boolean stiff) {
        boolean series = equations.analytic && stiffness.automatic() && absorbed() == 0;
        return stiff ? Scheme.IMPLICIT : series ? Scheme.SERIES : Scheme.PAIR;
    }

    public Borders borders() {
        return new Borders(kernel.borders, Arrays.copyOf(data, rows.time), rows.n);
    }

    /** The time that the equations see, if they use it. */
    public double time() {
        return data[rows.time];
    }

    public Leg leg() {
        return leg;
    }

    /** Sets the leg that the runner is to take next, and who sees its steps. */
    public void plan(Leg next, @Nullable Watcher newWatcher) {
        leg = next;
        watcher = newWatcher;
        singular = false;
        dismissed = false;
        countersAtStart = counters();
        data[rows.clock] = 0;
        if (!equations.discrete()) {
            itinerary.beginLeg();
            data[rows.age] = age;
            firstStep = steps();
            lastStep = firstStep + next.steps();
        }
    }

    /** The steps that an ODE has tried so far. */
    public double steps() {
        return data[rows.steps];
    }

    /** The bits of the variables that reached zero in finite time. */
    public int absorbed() {
        int absorbed = 0;
        for (int i = 0; i < rows.n && !equations.discrete(); i++) {
            absorbed |= (int) data[rows.absorbed + i] << i;
        }
        return absorbed;
    }

    public Halt halt() {
        return halt;
    }

    /** For ODEs only. */
    public void setIntegration(double relative, double absolute, Stiffness.Policy policy) {
        stiffness.set(policy);
        data[rows.longestStep] = LONGEST_STEP * timetable.period();
        data[rows.relativeTolerance] = relative;
        data[rows.absoluteTolerance] = absolute;
        data[rows.wishedStep] = FIRST_STEP;
    }

    public State state() {
        return new State(
                Arrays.copyOfRange(data, rows.mantissa, rows.mantissa + rows.n),
                Arrays.copyOfRange(data, rows.exponent, rows.exponent + rows.n),
                time());
    }

    /** Between legs only. */
    public void moveTo(State state) {
        System.arraycopy(state.mantissa(), 0, data, rows.mantissa, rows.n);
        System.arraycopy(state.exponent(), 0, data, rows.exponent, rows.n);
    }

    /** About log2 of the variable's present size. */
    public double level(int i) {
        double mantissa = data[rows.mantissa + i];
        return mantissa == 0 ? Powers.ZERO_EXPONENT : data[rows.exponent + i] + Math.abs(mantissa) - 1;
    }

    /** The bits of the variables that are zero now, but for angles and counters. */
    public int zeros() {
        int zeros = 0;
        for (int i = 0; i < rows.n; i++) {
            zeros |= level(i) < Equations.ABSENT ? 1 << i : 0;
        }
        return zeros & ~equations.immortal();
    }

    /**
     * Starts new tangent vectors.
     *
     * @param relative the bits of the variables that count relative to their size
     * @param sizes the level of each variable's usual size, in units of which an ODE's error control sees the others
     * @param wanted how many of the largest exponents are needed
     */
    public void seedTangents(int relative, double[] sizes, int wanted) {
        for (int i = 0; i < rows.n; i++) {
            boolean own = (relative >> i & 1) != 0;
            data[rows.relative + i] = own ? 1 : 0;
            data[rows.unit + i] = own || equations.discrete() ? 0 : Math.floor(sizes[i]);
        }
        zerosAtSeeding = zeros();
        // The vectors of zero variables come last, yet their invasion rates may be the largest exponents.
        int counted = equations.exponents();
        vectors = Math.max(1, zerosAtSeeding != 0 ? counted : Math.min(wanted, counted));
        equations.frame.seed(data, equations.basis(zerosAtSeeding));
    }

    /** How many tangent vectors are moved. */
    public int vectors() {
        return vectors;
    }

    /** The units of the tangent components, and the turns of the angles. */
    public Chart tangentUnits() {
        return new Chart(
                equations.variables(i -> data[rows.relative + i] != 0),
                Arrays.copyOfRange(data, rows.unit, rows.unit + rows.n),
                Arrays.copyOfRange(data, rows.turn, rows.turn + rows.n));
    }

    /** The tangent vectors, to be moved outside the kernel and then put back. */
    Tangents takeTangents() {
        addOutside(equations.frame.takeGrowth(data));
        return new Tangents(equations.frame.vectors(data));
    }

    void putTangents(Tangents tangents) {
        addOutside(tangents.growth());
        addOutside(tangents.correction());
        equations.frame.seed(data, tangents.vectors());
    }

    private void addOutside(double[] growth) {
        for (int k = 0; k < outside.length; k++) {
            outside[k] += growth[k];
        }
    }

    /**
     * What each tangent vector's growth gains, as a natural logarithm, when lengths are measured without the model's
     * units: each variable against its present size, or against its floor if that is larger.
     */
    public double[] gauge(double[] floors) {
        State sizes = new State(rows.n, 0);
        for (int i = 0; i < rows.n; i++) {
            if (equations.isCounter(i)) {
                // Its own vector stands apart, and must not grow with it.
                sizes.mantissa()[i] = 1;
            } else if (data[rows.relative + i] != 0) {
                sizes.mantissa()[i] = Math.abs(data[rows.mantissa + i]);
            } else {
                double level = Math.max(level(i), floors[i]);
                sizes.mantissa()[i] = 1 + (level - Math.floor(level));
                sizes.exponent()[i] = Math.floor(level) - data[rows.unit + i];
            }
        }
        double[] gains = equations.frame.weigh(data, sizes);
        Arrays.fill(gains, vectors, rows.n, 0);
        return Matrices.finite(gains) ? gains : new double[rows.n];
    }

    /** Hands over the statistics of the last leg, and starts new ones. */
    public Stretch take() {
        double[] statistics = Arrays.copyOfRange(data, rows.low, rows.highLevel + rows.n);
        clearStatistics();
        boolean whole = equations.discrete() || itinerary.finished();
        double length = whole ? leg.length() : data[rows.clock];
        age += length;
        return new Stretch(
                length,
                equations.discrete() ? length : steps() - firstStep,
                rows.n,
                statistics,
                leg.purpose() == Leg.Purpose.MEASURE ? takeGrowth() : NO_GROWTH,
                counted());
    }

    private double[] counters() {
        return equations.counters() == 0
                ? NO_GROWTH
                : IntStream.range(0, rows.n).mapToDouble(state()::value).toArray();
    }

    private double[] counted() {
        double[] gains = counters();
        for (int i = 0; i < gains.length; i++) {
            gains[i] = equations.isCounter(i) ? gains[i] - countersAtStart[i] : Double.NaN;
        }
        return gains;
    }

    private double[] takeGrowth() {
        addOutside(equations.frame.takeGrowth(data));
        double[] growth = outside.clone();
        Arrays.fill(outside, 0);
        // The vectors of zero variables come last but for the counters. An absorbed one forgets any nudge in finite
        // time.
        int counted = equations.exponents();
        Arrays.fill(growth, Math.min(vectors, counted), rows.n, Double.NaN);
        int vector = counted - Integer.bitCount(zerosAtSeeding);
        for (int i : Matrices.indices(zerosAtSeeding)) {
            growth[vector] = (absorbed() >> i & 1) != 0 ? Double.NEGATIVE_INFINITY : growth[vector];
            vector++;
        }
        return growth;
    }

    private void clearStatistics() {
        for (int i = 0; i < rows.n; i++) {
            data[rows.low + i] = Double.POSITIVE_INFINITY;
            data[rows.high + i] = Double.NEGATIVE_INFINITY;
            data[rows.sum + i] = 0;
            data[rows.lowLevel + i] = Double.POSITIVE_INFINITY;
            data[rows.highLevel + i] = Double.NEGATIVE_INFINITY;
        }
        data[rows.fault] = 0;
        if (equations.discrete()) {
            data[rows.blur] = 0;
        }
    }

    /**
     * Makes a map's present state the target of the next search.
     *
     * @param ignored the bits of the variables that need not return
     * @param floors for each variable, the level below which its distance counts as absolute
     */
    public void aimHere(int ignored, double[] floors) {
        State here = state();
        for (int i = 0; i < rows.n; i++) {
            double unit = Math.max(here.exponent()[i], Math.floor(floors[i]));
            data[rows.targetMantissa + i] = here.scaled(i, unit);
            data[rows.targetExponent + i] = unit;
            data[rows.targetWeight + i] = 1 - ((ignored | equations.counters()) >> i & 1);
        }
        data[rows.targetTime] = time();
        data[rows.closest] = Double.POSITIVE_INFINITY;
        data[rows.closestAt] = 0;
    }

    /** The smallest relative distance to the target that the search saw, within a factor of two. */
    public double closest() {
        return data[rows.closest];
    }

    /** After how many steps the search came closest, or first came within {@link MapStepper#RETURNED}. */
    public int closestAt() {
        return (int) data[rows.closestAt];
    }
}
