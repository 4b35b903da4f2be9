package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.stepping.Stretch;
import org.junit.jupiter.api.Test;

/** The verdicts, on made-up measurements of three variables in 16 blocks of 1,000. */
class VerdictTest {
    private static final Verdict.Circumstances USUAL = new Verdict.Circumstances(3, 0, 1, true, false, 1e-9, false);
    private static final IntToDoubleFunction WOBBLE = b -> b % 2 == 0 ? 0.3 : -0.3;
    private static final IntToDoubleFunction SHRINKS = b -> -50;
    private static final IntToDoubleFunction FLAT = b -> 0;

    /** The first variable ranges between those levels in each block, and the others from 1 to 2. */
    private static Evidence seen(
            IntToDoubleFunction first, IntToDoubleFunction second, IntToDoubleFunction low, IntToDoubleFunction high) {
        return new Evidence(
                IntStream.range(0, 16)
                        .mapToObj(b -> {
                            double least = low.applyAsDouble(b);
                            double most = high.applyAsDouble(b);
                            double[] statistics = {
                                Math.pow(2, least),
                                1,
                                1,
                                Math.pow(2, most),
                                2,
                                2,
                                0,
                                1500,
                                1500,
                                least,
                                0,
                                0,
                                most,
                                1,
                                1
                            };
                            double[] growth = {first.applyAsDouble(b), second.applyAsDouble(b), -900};
                            return new Stretch(1000, 1000, 3, statistics, growth, new double[0]);
                        })
                        .toList(),
                0,
                0,
                0);
    }

    private static Evidence steady(IntToDoubleFunction first, IntToDoubleFunction second) {
        return seen(first, second, FLAT, b -> 1);
    }

    private static Verdict ofMap(Evidence seen, Verdict.Circumstances around) {
        return Verdict.ofMap(seen, around, false);
    }

    private static Verdict undecided(Reason reason) {
        return Verdict.undecided(reason);
    }

    @Test
    void chaosIsGrowthThatIsLargeSignificantAndLasting() {
        assertThat(ofMap(steady(b -> 1 + WOBBLE.applyAsDouble(b), SHRINKS), USUAL))
                .isEqualTo(Verdict.CHAOS);
        assertThat(Verdict.ofFlow(steady(b -> 1, WOBBLE), USUAL, 500, 0)).isEqualTo(Verdict.CHAOS);
        for (IntToDoubleFunction growth :
                List.<IntToDoubleFunction>of(b -> 0.55, b -> 1 + 5 * WOBBLE.applyAsDouble(b), b -> b < 12 ? 5 : 0)) {
            assertThat(ofMap(steady(growth, SHRINKS), USUAL)).isEqualTo(undecided(Reason.WEAK_EXPONENT));
        }
    }

    @Test
    void aTorusHasBoundedGrowthAndContractsAcross() {
        assertThat(ofMap(steady(WOBBLE, SHRINKS), USUAL)).isEqualTo(Verdict.TORUS);
        assertThat(ofMap(steady(WOBBLE, SHRINKS), USUAL.with(true, 0))).isEqualTo(undecided(Reason.SLOW_TRANSIENT));
        assertThat(ofMap(steady(WOBBLE, b -> -0.1), USUAL)).isEqualTo(undecided(Reason.SLOW_TRANSIENT));
        assertThat(ofMap(steady(WOBBLE, b -> -WOBBLE.applyAsDouble(b)), USUAL)).isEqualTo(Verdict.TORUS);
    }

    @Test
    void thatOfAFlowHasTwoNeutralDirectionsAndManyLoops() {
        assertThat(Verdict.ofFlow(steady(WOBBLE, WOBBLE), USUAL, 500, 0)).isEqualTo(Verdict.TORUS);
        assertThat(Verdict.ofFlow(steady(WOBBLE, WOBBLE), USUAL, 50, 0)).isEqualTo(undecided(Reason.TOO_SHORT));
        assertThat(Verdict.ofFlow(steady(WOBBLE, SHRINKS), USUAL, 500, 0)).isEqualTo(undecided(Reason.LONG_PERIOD));
    }

    @Test
    void aFlowInThePlaneIsNeitherChaoticNorATorus() {
        Verdict.Circumstances plane = new Verdict.Circumstances(2, 0, 1, true, false, 1e-9, true);
        assertThat(Verdict.ofFlow(steady(b -> 9, WOBBLE), plane, 500, 0).regime())
                .isEqualTo(Regime.UNDECIDED);
        assertThat(Verdict.ofFlow(steady(WOBBLE, WOBBLE), plane, 500, 0).regime())
                .isEqualTo(Regime.UNDECIDED);
    }

    @Test
    void aContractingOrbitThatNoCycleFitsHasALongPeriod() {
        assertThat(ofMap(steady(b -> -5, SHRINKS), USUAL)).isEqualTo(undecided(Reason.LONG_PERIOD));
    }

    @Test
    void growthDecidesNothingWhileAVariableDrifts() {
        for (Evidence drifting : List.of(
                seen(b -> 9, SHRINKS, b -> b, b -> b + 1),
                seen(b -> 9, SHRINKS, FLAT, b -> 1 + b * 1e-3),
                seen(b -> 9, SHRINKS, b -> -100 - 10 * b, b -> 1))) {
            assertThat(ofMap(drifting, USUAL)).isEqualTo(undecided(Reason.SLOW_TRANSIENT));
            assertThat(Verdict.ofFlow(drifting, USUAL, 500, 0)).isEqualTo(undecided(Reason.SLOW_TRANSIENT));
        }
    }

    @Test
    void aDeclineMustBeDeepSteadyAndUnslowed() {
        assertThat(seen(WOBBLE, SHRINKS, b -> -b - 1, b -> -b).extinct()).isOne();
        assertThat(seen(WOBBLE, SHRINKS, b -> -99, b -> -b / 2.0).extinct()).isZero();
        assertThat(seen(WOBBLE, SHRINKS, b -> -99, b -> -3 * Math.min(b, 10)).extinct())
                .isZero();
        assertThat(seen(WOBBLE, SHRINKS, b -> -99, b -> -b - 9 * (b % 2)).extinct())
                .isZero();
    }

    private static boolean deepenWithoutEnd(double rho, double added, double peakRise) {
        Dips dips = new Dips(2);
        double depth = 15;
        for (int turn = 0; turn < 400 && depth < 3000; turn++) {
            for (int i = 0; i < 2; i++) {
                dips.note(i, peakRise * turn);
                dips.note(i, -depth);
                dips.note(i, peakRise * turn);
            }
            depth = rho * depth + added;
        }
        return dips.deepenWithoutEnd();
    }

    @Test
    void dipsAreHeteroclinicOnlyIfEachTurnAddsMoreThanTheLast() {
        assertThat(deepenWithoutEnd(1.5, 0, 0)).isTrue();
        assertThat(deepenWithoutEnd(1.01, 2, 0)).isTrue();
        assertThat(deepenWithoutEnd(1, 5, 0)).isFalse();
        assertThat(deepenWithoutEnd(0.99, 20, 0)).isFalse();
        assertThat(deepenWithoutEnd(1.5, 0, 1)).isFalse();
    }
}
