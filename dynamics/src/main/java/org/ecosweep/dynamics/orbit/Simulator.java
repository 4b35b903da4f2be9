package org.ecosweep.dynamics.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.model.Model;
import org.ecosweep.dynamics.model.Totals;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.StepBudget;
import org.jspecify.annotations.Nullable;

/**
 * Summarises orbits of one model, many at a time. A summary depends on the model, the settings and its own start alone:
 * not on the batch, the vector width or the JDK. Safe to share between threads.
 */
public final class Simulator {
    private final Model model;
    private final Kernel kernel;
    private final Totals totals;
    private final OrbitSettings settings;
    private final @Nullable Machine machine;

    /** @param machine the one to use throughout, or null for the fastest at each moment */
    Simulator(Model model, OrbitSettings settings, @Nullable Machine machine) {
        this.model = model;
        this.kernel = Kernel.of(model);
        this.totals = Totals.of(model);
        this.settings = settings;
        this.machine = machine;
    }

    public static Simulator of(Model model, OrbitSettings settings) {
        return new Simulator(model, settings, null);
    }

    /** The doubles in one vector; 1 if the kernel runs as scalar code. */
    public static int vectorLanes() {
        return Machine.widest().width();
    }

    /** Whether the kernel is fast at once, and needs no JIT. */
    public static boolean writesMachineCode() {
        return Machine.widest().direct();
    }

    public OrbitSummary run(Start start) {
        return run(List.of(start)).get(0);
    }

    /**
     * Runs on the calling thread.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public List<OrbitSummary> run(List<Start> starts) {
        return run(
                starts,
                orbit -> false,
                (start, orbit) -> Objects.requireNonNull(orbit.summary()).withLargest(settings.exponents()));
    }

    List<Fate> fates(List<Start> starts) {
        // An ODE that jumps with its state returns too roughly to be recognised before its first window.
        boolean patient = !kernel.equations().discrete() && kernel.equations().switches();
        return run(
                        starts,
                        orbit -> !patient && orbit.isPastTransient(),
                        (start, orbit) -> Optional.ofNullable(orbit.summary())
                                .map(summary -> new Fate(kernel, settings, start, summary, orbit.attractor())))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private <T> List<T> run(List<Start> starts, Predicate<Orbit> dropped, BiFunction<Start, Orbit, T> result) {
        boolean ownLengths = settings.automaticTransient() || settings.automaticDuration();
        Kernel.Runner runner = kernel.runner(ownLengths ? new StepBudget(settings.maxSteps(), 0) : budget(settings));
        List<T> results = new ArrayList<>(Collections.nCopies(starts.size(), null));
        Rounds rounds = new Rounds(lanes -> runner.run(machine, lanes), (number, orbit) -> {
            boolean over = orbit.summary() != null || dropped.test(orbit);
            if (over) {
                results.set(number, result.apply(starts.get(number), orbit));
            }
            return over;
        });
        int size = Cohorts.size(kernel.equations(), settings);
        for (int first = 0; first < starts.size(); first += size) {
            int end = Math.min(starts.size(), first + size);
            List<Rounds.Entry> cohort = new ArrayList<>();
            for (int number = first; number < end; number++) {
                cohort.add(new Rounds.Entry(number, orbit(starts.get(number))));
            }
            rounds.run(cohort, end == starts.size() ? 0 : size / 2);
        }
        return results;
    }

    static StepBudget budget(OrbitSettings settings) {
        return new StepBudget(settings.maxSteps(), settings.transientLength() + settings.duration());
    }

    private Orbit orbit(Start start) {
        start.requireFits(model);
        return new Orbit(
                kernel,
                settings,
                start,
                new Conservation(totals, start, kernel.equations().angles()));
    }
}
