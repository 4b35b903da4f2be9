package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ecosweep.dynamics.orbit.Orbits.lengths;
import static org.ecosweep.dynamics.orbit.Orbits.model;
import static org.ecosweep.dynamics.orbit.Orbits.ode;
import static org.ecosweep.dynamics.orbit.Orbits.run;
import static org.ecosweep.dynamics.orbit.Orbits.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.kernel.Machine;
import org.ecosweep.dynamics.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The implicit method, and the change to it and back. */
class StiffTest {
    private static final Model ROBERTSON =
            ode("", "x: -0.04*x + 1e4*y*z, y: 0.04*x - 1e4*y*z - 3e7*y^2, z: 3e7*y^2", "x: 1, y: 0, z: 0");
    private static final OrbitSettings FRUGAL =
            new OrbitSettings(1e4, 2e4, 256, 8, 0, 1e-8, 1e-10, 2_000_000).withAutomatic(true, true);

    @Test
    void vanDerPolAtAThousandHasItsPublishedPeriod() {
        OrbitSummary orbit = run(sample("stiff"), new OrbitSettings(1e4, 2e4, 256, 8, 0, 1e-8, 1e-10, 100_000));
        assertThat(orbit).returns(Regime.PERIODIC, OrbitSummary::regime).returns(1, OrbitSummary::period);
        assertThat(orbit.cycleTime()).isCloseTo(1614.401, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30})
    void bothMethodsAgreeWhereBothWork(double mu) {
        OrbitSummary explicit = run(sample("stiff"), OrbitSettings.DEFAULTS.withMethod(Method.EXPLICIT), mu);
        OrbitSummary implicit = run(sample("stiff"), OrbitSettings.DEFAULTS.withMethod(Method.IMPLICIT), mu);
        assertThat(implicit.cycleTime()).isCloseTo(explicit.cycleTime(), withinPercentage(1e-5));
        assertThat(implicit.lyapunov()[1]).isCloseTo(explicit.lyapunov()[1], withinPercentage(1e-4));
        assertThat(implicit.max()[1]).isCloseTo(explicit.max()[1], withinPercentage(1e-4));
    }

    /** The values are those of Hairer and Wanner's test set. */
    @Test
    void robertsonFollowsItsReferenceToTheEnd() {
        double[][] early = Trajectory.compute(ROBERTSON, lengths(0, 40), Start.defaultsOf(ROBERTSON), 2)
                .values();
        assertThat(new double[] {early[0][1] / 0.7158270687, early[1][1] / 9.185534765e-6, early[2][1] / 0.2841637457})
                .containsExactly(new double[] {1, 1, 1}, within(1e-7));
        double[][] late = Trajectory.compute(ROBERTSON, lengths(0, 1e11), Start.defaultsOf(ROBERTSON), 2)
                .values();
        assertThat(new double[] {late[0][1] / 2.083340149701255e-8, late[1][1] / 8.333360770334713e-14})
                .containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void theErrorFollowsTheToleranceWithTimeInTheEquations() {
        Model model = ode("", "x: -1e6*(x - cos(t)) - sin(t), y: y*x", "x: 1, y: 1");
        for (double tolerance : new double[] {1e-5, 1e-8, 1e-10}) {
            OrbitSettings settings = new OrbitSettings(0, 20, 1, 0, 0, tolerance, tolerance / 100, 100_000);
            Trajectory path = Trajectory.compute(model, settings, Start.defaultsOf(model), 41);
            for (int k = 0; k <= 40; k++) {
                assertThat(Math.log(path.values()[1][k])).isCloseTo(Math.sin(path.time()[k]), within(50 * tolerance));
            }
        }
    }

    @Test
    void aCycleKeepsItsFastExponents() {
        OrbitSummary orbit = run(
                ode(
                        "",
                        "x: -y + x*(1 - x^2 - y^2), y: x + y*(1 - x^2 - y^2), u: 1e9*(x - u), v: 1e5*(u - v*(2 + x))",
                        "x: 0.5, y: 0, u: 0, v: 0"),
                FRUGAL);
        assertThat(orbit.cycleTime()).isCloseTo(2 * Math.PI, within(1e-6));
        assertThat(orbit.lyapunov()[1]).isCloseTo(-2, within(1e-5));
        assertThat(orbit.lyapunov()[2]).isCloseTo(-2e5, withinPercentage(0.1));
        assertThat(orbit.lyapunov()[3]).isCloseTo(-1e9, withinPercentage(1e-4));
    }

    @Test
    void soDoesChaos() {
        Model model = ode(
                "",
                "x: 10*(v - x), y: u*(28 - z) - y, z: x*y - 8/3*z, u: 1e8*(x - u), v: 1e6*(y - v)",
                "x: 1, y: 1, z: 1, u: 0, v: 0");
        OrbitSummary orbit = run(model, lengths(20, 200));
        assertThat(orbit.regime()).isEqualTo(Regime.CHAOTIC);
        assertThat(Arrays.copyOf(orbit.lyapunov(), 3)).containsExactly(new double[] {0.906, 0, -14.572}, within(0.1));
        assertThat(orbit.lyapunov()[3]).isCloseTo(-1e6, withinPercentage(0.1));
        assertThat(orbit.lyapunov()[4]).isCloseTo(-1e8, withinPercentage(0.01));
        assertThat(orbit.mean()[2]).isCloseTo(23.55, within(0.3));
    }

    @Test
    void aFastDeathCostsNoStepsAndLosesNoDigits() {
        Model model =
                ode("", "A: -1e6*A, x: -y + x*(1 - x^2 - y^2) + A, y: x + y*(1 - x^2 - y^2)", "A: 1, x: 0.5, y: 0");
        OrbitSummary orbit = run(model, FRUGAL);
        assertThat(orbit).returns(Regime.PERIODIC, OrbitSummary::regime).returns(1, OrbitSummary::extinct);
        assertThat(orbit.lyapunov()).containsExactly(new double[] {0, -2, -1e6}, within(1e-4));
        assertThat(Trajectory.compute(model, lengths(0, 100), Start.defaultsOf(model), 2)
                        .log10()[0][1])
                .isCloseTo(-1e8 / Math.log(10), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3e7, 1e8, 3e8, 1e9})
    void aStiffForcedOrbitWithPulsesIsSolved(double rate) {
        Model model = model(
                "kind: ode, forcing-period: 1, pulses: [{at: 0.5, set: {x: 0.7*x}}]",
                "",
                "x: x*(1 - u), u: " + rate + "*(x - u)",
                "x: 0.5, u: 0");
        OrbitSummary orbit = run(model, FRUGAL);
        assertThat(orbit.period()).isOne();
        assertThat(orbit.lyapunov()[0]).isCloseTo(-1 - Math.log(0.7), within(1e-5));
        assertThat(orbit.min()[0]).isCloseTo((0.7 - Math.exp(-1)) / (1 - Math.exp(-1)), within(1e-6));
    }

    @Test
    void anOrbitsMethodAndBitsDoNotDependOnItsNeighbours() {
        Model model = model(
                "kind: ode, forcing-period: 7, pulses: [{at: 2, set: {n: 0.9*n}}]",
                "k: 1",
                "n: n*(1 + sin(2*pi*t/7)/3 - u), u: k*(n - u), C: u",
                "n: 0.5, u: 0, C: 0");
        List<Start> starts = IntStream.range(0, 11)
                .mapToObj(k -> Orbits.start(model, Math.pow(5, k)))
                .toList();
        OrbitSettings settings = lengths(0, 30).withSamples(2);
        assertThat(new Simulator(model, settings, new Machine(4, 8))
                        .run(starts).stream().map(Orbits::bits))
                .isEqualTo(starts.stream()
                        .map(new Simulator(model, settings, Machine.SINGLE)::run)
                        .map(Orbits::bits)
                        .toList());
    }
}
