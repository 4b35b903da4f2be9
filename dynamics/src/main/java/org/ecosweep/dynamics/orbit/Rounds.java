package org.ecosweep.dynamics.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ecosweep.dynamics.stepping.Lane;

/**
 * Takes orbits through one leg after another, so that those which want the same leg share vectors. When few of a cohort
 * are left, they wait for a later cohort to come as far. So the longest orbits too run in full vectors.
 */
final class Rounds {
    record Entry(int number, Orbit orbit) {}

    interface Exit {
        /** Returns whether the orbit is finished with. */
        boolean leaves(int number, Orbit orbit);
    }

    private final Consumer<List<Lane>> runner;
    private final Exit exit;
    /** By the number of legs behind them. */
    private final Map<Integer, List<Entry>> waiting = new HashMap<>();

    Rounds(Consumer<List<Lane>> runner, Exit exit) {
        this.runner = runner;
        this.exit = exit;
    }

    /** @param fewest fewer orbits than this wait, while the waiting are under twice as many. With 0, all are finished */
    void run(List<Entry> cohort, int fewest) {
        List<Entry> open = cohort;
        for (int round = 0; !open.isEmpty() || !waiting.isEmpty(); round++) {
            open.addAll(Objects.requireNonNullElse(waiting.remove(round), List.of()));
            if (open.size() < fewest && open.size() + held() < 2 * fewest) {
                waiting.put(round, open);
                return;
            }
            open = afterLeg(open);
        }
    }

    private int held() {
        return waiting.values().stream().mapToInt(List::size).sum();
    }

    private List<Entry> afterLeg(List<Entry> open) {
        List<Lane> lanes = new ArrayList<>(open.size());
        for (Entry entry : open) {
            lanes.add(entry.orbit.traveller());
        }
        runner.accept(lanes);
        List<Entry> left = new ArrayList<>(open.size());
        for (Entry entry : open) {
            entry.orbit.arrive();
            if (!exit.leaves(entry.number, entry.orbit)) {
                left.add(entry);
            }
        }
        return left;
    }
}
