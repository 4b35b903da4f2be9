package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ecosweep.dynamics.orbit.Orbits.lengths;
import static org.ecosweep.dynamics.orbit.Orbits.map;
import static org.ecosweep.dynamics.orbit.Orbits.model;
import static org.ecosweep.dynamics.orbit.Orbits.ode;
import static org.ecosweep.dynamics.orbit.Orbits.run;
import static org.ecosweep.dynamics.orbit.Orbits.runWith;
import static org.ecosweep.dynamics.orbit.Orbits.sample;

import java.util.List;
import org.ecosweep.dynamics.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equilibria and cycles are solved for, and an orbit is given one only if it is converging to it. */
class SolvedAttractorsTest {
    @Test
    void aCycleWithDeepDipsHasTheSameExponentsFromEveryStart() {
        Model model = sample("cycle-exponents");
        for (int k = 1; k <= 9; k++) {
            OrbitSummary orbit = runWith(model, "H", k / 10.0);
            assertThat(orbit.period()).isEqualTo(50);
            assertThat(orbit.lyapunov()).containsExactly(new double[] {-0.073939129, -0.36093261}, within(5e-9));
            assertThat(orbit.lyapunovError()).isLessThan(1e-8);
        }
        OrbitSummary other = runWith(model, "a", 10.1, "r", 1.2);
        assertThat(other.period()).isEqualTo(20);
        assertThat(other.lyapunov()).containsExactly(new double[] {-0.058149367, -0.65537116}, within(5e-9));
    }

    @Test
    void aLimitCycleHasAZeroExponentAndWholeCyclesInItsMeans() {
        for (OrbitSettings settings : List.of(lengths(1000, 1000), OrbitSettings.DEFAULTS)) {
            OrbitSummary orbit = run(sample("limit-cycle"), settings);
            assertThat(orbit).returns(Regime.PERIODIC, OrbitSummary::regime).returns(Reason.NONE, OrbitSummary::reason);
            assertThat(orbit.cycleTime()).isCloseTo(41.353217, within(1e-6));
            assertThat(orbit.mean()[0]).isCloseTo(2.1027403, within(1e-7));
            assertThat(orbit.lyapunov()[0]).isZero();
            assertThat(orbit.lyapunov()[1]).isCloseTo(-0.23424677, within(1e-8));
        }
    }

    @Test
    void aCycleThatBarelyAttractsIsFoundFromBothSides() {
        for (double x : new double[] {0.05, 1, 3}) {
            OrbitSummary orbit = runWith(sample("slow-cycle"), "x", x);
            assertThat(orbit.cycleTime()).isCloseTo(20 * Math.PI, within(1e-6));
            assertThat(orbit.lyapunov()).containsExactly(new double[] {0, -4e-4}, within(1e-9));
        }
    }

    @Test
    void everyFloquetExponentSurvivesBesideTheOthers() {
        Model model = ode(
                "",
                "x: -y + x*(1 - x^2 - y^2), y: x + y*(1 - x^2 - y^2), u: x - 30*u, v: u - 0.01*v, w: v*x - 9*w",
                "x: 0.5, y: 0, u: 0, v: 0, w: 0");
        assertThat(run(model).lyapunov()).containsExactly(new double[] {0, -0.01, -2, -9, -30}, within(1e-5));
    }

    @Test
    void aCycleThatIsApproachedByAlternationHasItsLeastPeriod() {
        // The published doubling is at 6.29187942.
        assertThat(Orbits.reference("yang-fig7", 6.2917, OrbitSettings.DEFAULTS).period())
                .isOne();
        assertThat(Orbits.reference("yang-fig7", 6.2921, OrbitSettings.DEFAULTS).period())
                .isEqualTo(2);
    }

    /** The radius obeys r' = r*(a + r^2 - r^4): a stable focus, an unstable cycle round it, and a stable one outside. */
    @Test
    void aStableFocusDoesNotClaimTheCycleAroundIt() {
        Model model = ode(
                "a: -0.01, k: 1",
                "x: k*x*(a + x^2 + y^2 - (x^2 + y^2)^2) - y, y: k*y*(a + x^2 + y^2 - (x^2 + y^2)^2) + x",
                "x: 1, y: 0");
        for (double k : new double[] {1, 1e-3, 1e-5}) {
            for (double a : new double[] {-0.01, -0.24}) {
                double inner = Math.sqrt(0.5 - Math.sqrt(0.25 + a));
                assertThat(runWith(model, "k", k, "a", a, "x", 0.7 * inner).regime())
                        .as("inside, k = %s, a = %s", k, a)
                        .isEqualTo(Regime.FIXED_POINT);
                for (double x : new double[] {1.02 * inner, 1.2}) {
                    assertThat(runWith(model, "k", k, "a", a, "x", x).regime())
                            .as("from %s, k = %s, a = %s", x, k, a)
                            .isIn(
                                    k < 1 && x < 1 || k < 1e-3
                                            ? List.of(Regime.PERIODIC, Regime.UNDECIDED)
                                            : List.of(Regime.PERIODIC));
                }
            }
        }
    }

    @Test
    void norDoesThatOfAMapClaimTheTorusAroundIt() {
        String gain = "(1 + k*(x^2 + y^2 - (x^2 + y^2)^2 - 0.2))";
        Model model = map("k: 1", "x: (0.6*x - 0.8*y)*" + gain + ", y: (0.8*x + 0.6*y)*" + gain, "x: 1, y: 0");
        for (double k : new double[] {0.1, 1e-3, 1e-6}) {
            assertThat(runWith(model, "k", k, "x", 0.3).regime()).isEqualTo(Regime.FIXED_POINT);
            assertThat(runWith(model, "k", k, "x", 0.54).regime()).isIn(Regime.QUASI_PERIODIC, Regime.UNDECIDED);
            assertThat(runWith(model, "k", k, "x", 1.1).regime()).isIn(Regime.QUASI_PERIODIC, Regime.UNDECIDED);
        }
    }

    @Test
    void aCentreIsNotASpiral() {
        OrbitSummary orbit = run(ode("", "x: x*(1 - y), y: y*(x - 1)", "x: 1.001, y: 1"));
        assertThat(orbit.regime()).isEqualTo(Regime.PERIODIC);
        assertThat(orbit.lyapunov()).containsExactly(0, 0);
        assertThat(orbit.max()[0]).isCloseTo(1.001, within(1e-6));
    }

    @Test
    void implicitStepsAtALooseToleranceKeepATotalToo() {
        Model model = ode("b: 0.4", "S: R/100 - b*S*I, I: b*S*I - I/10, R: I/10 - R/100", "S: 0.999, I: 0.001, R: 0");
        OrbitSettings loose = new OrbitSettings(1e4, 2e4, 16, 8, 0, 1e-4, 1e-6, 1_000_000).withMethod(Method.IMPLICIT);
        assertThat(run(model, loose).mean()).containsExactly(new double[] {0.25, 0.75 / 11, 7.5 / 11}, within(1e-10));
    }

    @Test
    void aConservedTotalStaysAsItStarted() {
        Model model = ode(
                "b: 0.4, g: 0.1, w: 1e-4",
                "S: w*R - b*S*I/5000, I: b*S*I/5000 - g*I, R: g*I - w*R",
                "S: 4999, I: 1, R: 0");
        OrbitSummary orbit = run(model);
        assertThat(orbit.regime()).isEqualTo(Regime.FIXED_POINT);
        assertThat(orbit.mean())
                .containsExactly(new double[] {1250, 3750 / 1001.0, 3750 * 1000 / 1001.0}, within(1e-4));
        assertThat(orbit.lyapunov()[0]).isZero();
    }

    @Test
    void anAgeClassMayDieOutWhileNoVariableDoes() {
        // Biennials whose cohorts compete more between years than within: one of the two cohorts is lost.
        Model model = model("kind: map, nonnegative: true", "", "J: 4*A*exp(-A - 3*J), A: J", "J: 0.3, A: 0.2");
        OrbitSummary orbit = run(model);
        assertThat(orbit).returns(2, OrbitSummary::period).returns(0, OrbitSummary::extinct);
        assertThat(orbit.max()[0]).isCloseTo(Math.log(4), within(1e-10));
        assertThat(orbit.lyapunov())
                .containsExactly(new double[] {Math.log(Math.log(4) - 1) / 2, -Math.log(4)}, within(1e-10));
    }

    /** The rate creeps up to a little past the flip at 2, so the alternation has long been damped to nothing. */
    @ParameterizedTest
    @ValueSource(doubles = {2.001, 2.002, 2.004, 2.01, 2.03})
    void roundingDoesNotHoldAnOrbitOnAPointThatRepels(double rate) {
        OrbitSummary orbit = run(map("r: 2", "x: x*exp(q*(1 - x/(1 + q))), q: q + (r - q)/30", "x: 0.3, q: 0.5"), rate);
        OrbitSummary plain = run(map("r: 2", "x: x*exp(r*(1 - x/(1 + r)))", "x: 0.3"), rate);
        assertThat(orbit).returns(Regime.PERIODIC, OrbitSummary::regime).returns(2, OrbitSummary::period);
        assertThat(orbit.lyapunov()[0]).isCloseTo(Math.max(Math.log(29.0 / 30), plain.lyapunov()[0]), within(1e-9));
    }

    @Test
    void aSymmetricStartStaysOnACycleThatRepels() {
        Model patches = map(
                "d: 0.9",
                "x: (1 - d)*x*exp(2.3*(1 - x)) + d*y*exp(2.3*(1 - y)) + 2*(y - x), y: (1 - d)*y*exp(2.3*(1 - y)) + d*x*exp(2.3*(1 - x)) + 2*(x - y)",
                "x: 0.4, y: 0.4");
        OrbitSummary orbit = run(patches);
        assertThat(orbit).returns(2, OrbitSummary::period).returns(Reason.REPELLING, OrbitSummary::reason);
    }

    @Test
    void atTheThresholdOfInvasionTheDiseaseStillDiesOut() {
        OrbitSummary orbit = run(ode("", "S: 1 - S - S*I, I: S*I - I", "S: 0.9, I: 0.1"));
        assertThat(orbit).returns(Regime.FIXED_POINT, OrbitSummary::regime).returns(0b10, OrbitSummary::extinct);
        assertThat(orbit.lyapunov()).containsExactly(new double[] {0, -1}, within(1e-12));
        OrbitSummary above = run(ode("", "S: 1 - S - 1.00001*S*I, I: 1.00001*S*I - I", "S: 0.9, I: 0.1"));
        assertThat(above.extinct()).isZero();
        assertThat(run(ode("", "x: -x^3", "x: 1")))
                .returns(Regime.FIXED_POINT, OrbitSummary::regime)
                .returns(1, OrbitSummary::extinct);
    }

    /** The first has no cycle by Dulac's criterion with 1/P, and the second loses energy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N: s - N*P/(1 + N), P: P*(N/(1 + N) - 0.5) | N: 1, P: 1
            N: s - N*P/(1 + N), P: P*(N/(1 + N) - 0.5) | N: 8, P: 1
            x: y, y: -s*sin(x) - y/2                   | x: 0, y: 1
            """)
    void aSpiralThatStartsLevelWithItsFocusIsNoCycle(String equations, String initial) {
        Model model = Orbits.ode("s: 1", equations, initial);
        for (Method method : new Method[] {Method.AUTO, Method.EXPLICIT}) {
            for (double s = 0.5; s < 3; s += 0.1) {
                assertThat(Orbits.run(model, OrbitSettings.DEFAULTS.withMethod(method), s)
                                .regime())
                        .isEqualTo(Regime.FIXED_POINT);
            }
        }
    }

    /** With a slower turnover, the first outbreak leaves too few infected to move S by one bit. */
    @Test
    void anInfectionExactlyAtItsThresholdDiesOut() {
        Model sir = Orbits.ode("m: 0.1", "S: m - (1 + m)*S*I - m*S, I: (1 + m)*S*I - (1 + m)*I", "S: 0.9, I: 0.1");
        for (double m = 0.03; m < 0.6; m += 0.02) {
            assertThat(Orbits.run(sir, m).isExtinct(1)).as("at %s", m).isTrue();
        }
    }

    /** The opposite torque gives the mirror image, whose velocity stays negative. */
    @Test
    void aPendulumUnderTorqueDoesTheSameBothWaysAndLosesNothing() {
        Model pendulum =
                Orbits.model("kind: ode, angles: {x: 2*pi}", "b: 1", "x: y, y: b - y/2 - sin(x)", "x: 0, y: 0");
        for (double b = 0; b < 4; b += 0.2) {
            OrbitSummary forward = Orbits.run(pendulum, b);
            OrbitSummary backward = Orbits.run(pendulum, -b);
            assertThat(forward.regime())
                    .isEqualTo(backward.regime())
                    .isEqualTo(b < 0.9 ? Regime.FIXED_POINT : Regime.PERIODIC);
            assertThat(backward.mean()[1]).isCloseTo(-forward.mean()[1], within(1e-6));
            assertThat(forward.extinct() | backward.extinct()).isZero();
        }
    }

    /** The first orbit is (cos t - cos wt)/(w^2 - 1). */
    @Test
    void aNeutralCycleMayPassThroughZero() {
        Model forced = Orbits.ode("w: 2", "x: v, v: cos(t) - w^2*x", "x: 0, v: 0");
        for (double w = 1.5; w < 6; w += 0.5) {
            assertThat(Orbits.run(forced, w).period()).as("at %s", w).isEqualTo(w % 1 == 0 ? 1 : 2);
        }
        Model rotation = Orbits.map("a: 1", "x: cos(a)*x - sin(a)*y, y: sin(a)*x + cos(a)*y", "x: 1, y: 0");
        for (int period : new int[] {4, 8}) {
            assertThat(Orbits.run(rotation, 2 * Math.PI / period).period()).isEqualTo(period);
        }
    }
}
