package org.ecosweep.dynamics.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ecosweep.dynamics.stepping.Equations;
import org.ecosweep.dynamics.stepping.Lane;
import org.ecosweep.dynamics.stepping.Stretch;

/** The blocks that an orbit has measured, and the units in which its tangent vectors did so. */
final class Windows {
    /** Pulses can revive a variable again and again, and the windows must still end. */
    private static final int MOST_RESEEDINGS = 32;

    private final Equations equations;
    private final Envelope envelope;
    private final Conservation conserved;
    private final List<Stretch> blocks = new ArrayList<>();
    /** For each block, what its growths lack of those in the model's own variables, in sum. */
    private final List<Double> volumes = new ArrayList<>();

    private double[] lengths = {};
    private double[] floors = {};
    private double[] gauge = {};
    private int block;
    private int relative;
    private int neverRelative;
    private int absorbed;
    private int seedings;

    private int vectors;
    private boolean whole;

    /** @param exponents how many of the largest are asked for */
    Windows(Equations equations, Envelope envelope, int exponents, Conservation conserved) {
        this.conserved = conserved;
        vectors = exponents;
        this.equations = equations;
        this.envelope = envelope;
    }

    /** The bits of the variables whose tangent components count relative to their size. */
    int relative() {
        return relative;
    }

    /** Starts new tangent vectors, and forgets what the old ones measured. */
    void seed(Lane lane) {
        relative = envelope.dipping() & ~neverRelative & ~lane.zeros();
        absorbed = lane.absorbed();
        seedings++;
        lane.seedTangents(relative, envelope.sizes(), vectors);
        whole = lane.vectors() >= equations.exponents();
        blocks.clear();
        volumes.clear();
    }

    void begin(Lane lane, double[] blockLengths) {
        lengths = blockLengths;
        block = 0;
        floors = envelope.gaugeFloors();
        gauge = lane.gauge(floors);
    }

    /** Whether a variable has begun to dip too deeply for its tangent component. Each can cause this once. */
    boolean outgrown(Lane lane) {
        return (envelope.dipping() & ~neverRelative & ~relative & ~lane.zeros()) != 0;
    }

    /** Whether a variable has reached zero since the vectors were seeded, and taken one of them with it. */
    boolean maimed(Lane lane) {
        return lane.absorbed() != absorbed && seedings < MOST_RESEEDINGS;
    }

    void add(Stretch stretch, Lane lane) {
        double[] before = gauge;
        gauge = lane.gauge(floors);
        double volume = 0;
        for (int k = 0; k < gauge.length && equations.exponents() > 1; k++) {
            stretch.growth()[k] += gauge[k] - before[k];
            volume -= gauge[k] - before[k];
        }
        blocks.add(stretch);
        volumes.add(volume);
        block++;
    }

    /** The length of the next block, or nothing at the end of the window. */
    OptionalDouble next() {
        return block < lengths.length ? OptionalDouble.of(lengths[block]) : OptionalDouble.empty();
    }

    /** The later half of all windows is judged: a slow transient fades from it, while its length still grows. */
    Evidence evidence(int earlierWindows, Lane lane) {
        int dropped = Math.max(0, blocks.size() - (earlierWindows / 2 + 1) * lengths.length);
        blocks.subList(0, dropped).clear();
        volumes.subList(0, dropped).clear();
        return new Evidence(blocks, lane.zeros(), equations.immortal(), equations.counters());
    }

    /** How many windows the evidence covers. */
    int judged() {
        return blocks.size() / lengths.length;
    }

    double volume() {
        return whole ? volumes.stream().reduce(0.0, Double::sum) : 0;
    }

    /**
     * One vector shows chaos, but any other verdict reads two after those of the totals. Returns whether they were
     * lacking, in which case they never will be again.
     */
    boolean lackedVectors(Evidence seen, Lane lane) {
        boolean lacked = !whole && !seen.chaotic() && lane.vectors() < conserved.count() + 2;
        vectors = lacked ? conserved.count() + 2 : vectors;
        return lacked;
    }

    /**
     * Relative to its own size, a dying variable shows an exponent of 0 and not its rate of decline. Returns whether one
     * did, in which case it never will again.
     */
    boolean hidDecline(Evidence seen) {
        boolean hid = (relative & seen.extinct()) != 0;
        neverRelative |= hid ? seen.extinct() : 0;
        return hid;
    }
}
