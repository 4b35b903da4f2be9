package org.ecosweep.dynamics.bifurcation.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ecosweep.dynamics.bifurcation.cycles.CyclePoint.Type.CYCLE_BRANCH_POINT;
import static org.ecosweep.dynamics.bifurcation.cycles.CyclePoint.Type.CYCLE_FOLD;
import static org.ecosweep.dynamics.bifurcation.cycles.CyclePoint.Type.HOMOCLINIC;
import static org.ecosweep.dynamics.bifurcation.cycles.Typed.cycles;
import static org.ecosweep.dynamics.bifurcation.cycles.Typed.samples;
import static org.ecosweep.dynamics.bifurcation.cycles.Typed.values;

import java.util.Comparator;
import java.util.List;
import org.ecosweep.dynamics.model.Model;
import org.ecosweep.dynamics.orbit.OrbitSettings;
import org.ecosweep.dynamics.orbit.OrbitSummary;
import org.ecosweep.dynamics.orbit.Simulator;
import org.ecosweep.dynamics.orbit.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values without a closed form are AUTO-07p's. */
class FlowCyclesTest {
    @Test
    void roesslersCascadeIsAutos() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {a: 0.1}, equations: {x: -y - z, y: x + a*y, z: 2 + z*(x - 4)}, initial: {x: 1, y: 1, z: 0}",
                0.05,
                0.38);

        assertThat(diagram.points().stream().mapToDouble(CyclePoint::value).toArray())
                .containsExactly(new double[] {0.3348566, 0.3747579}, within(1e-6));
        assertThat(diagram.branches()).extracting(CycleDiagram.Branch::period).containsExactly(1, 2, 4);
    }

    @ParameterizedTest
    @CsvSource({"0.08, 0.3241785", "0.005, 0.2936979"})
    void aRelaxationCycleIsFollowedThroughBothItsCanardExplosions(double slowness, double fold) {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {I: 0}, equations: {v: v - v^3/3 - w + I, w: " + slowness
                        + "*(v + 0.7 - 0.8*w)}, initial: {v: -1, w: 1}",
                0,
                2);

        assertThat(diagram.branches()).hasSize(1);
        assertThat(diagram.points()).hasSize(2);
        assertThat(values(diagram, CYCLE_FOLD, 1)).containsExactly(new double[] {fold, 1.75 - fold}, within(1e-6));
        assertThat(diagram.warnings()).isEmpty();
    }

    @Test
    void vanDerPolsDurationIsDorodnitsyns() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {mu: 1}, equations: {x: y, y: mu*(1 - x^2)*y - x}, initial: {x: 2, y: 0}",
                500,
                1000);

        assertThat(samples(diagram)).allSatisfy(sample -> {
            double mu = sample.value();
            double duration =
                    (3 - 2 * Math.log(2)) * mu + 7.01432 / Math.cbrt(mu) - (2 * Math.log(mu) / 3 + 1.3246) / mu;
            assertThat(sample.cycleTime()).isCloseTo(duration, within(1e-3));
            assertThat(sample.stable()).isTrue();
        });
    }

    /** Its loop is the curve y^2 = x^2 - 2x^3/3, on which the damping vanishes at p = 0. */
    @Test
    void aBranchEndsInAHomoclinicOrbitWithoutFalseFolds() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {p: 0}, equations: {x: y, y: x - x^2 - y*(y^2/2 - x^2/2 + x^3/3 - p)}, initial: {x: 1.1, y: 0}",
                -0.3,
                0.1);

        assertThat(diagram.points()).singleElement().satisfies(point -> {
            assertThat(point.type()).isEqualTo(HOMOCLINIC);
            assertThat(point.value()).isCloseTo(0, within(1e-6));
            assertThat(point.state()).containsExactly(new double[2], within(1e-2));
        });
    }

    @Test
    void aRotationEndsWhereAFoldAppearsOnIt() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {I: 2}, equations: {x: I - sin(x), y: cos(x) - y}, angles: {x: 2*pi}, initial: {x: 0, y: 0}",
                0.5,
                2);

        assertThat(values(diagram, HOMOCLINIC, 1)).containsExactly(new double[] {1}, within(1e-5));
        assertThat(samples(diagram))
                .allSatisfy(sample -> assertThat(sample.cycleTime() * Math.sqrt(sample.value() * sample.value() - 1))
                        .isCloseTo(2 * Math.PI, within(1e-4)));
    }

    @Test
    void aLoopThroughTwoSaddlesIsCalledHeteroclinic() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {m: 0.7}, equations: {x: x*(x - 0.2)*(1 - x) - x*y, y: y*(x - m)}, initial: {x: 0.7, y: 0.1}",
                0.3,
                0.9);

        assertThat(diagram.points()).extracting(CyclePoint::type).containsExactly(HOMOCLINIC);
        assertThat(diagram.warnings()).singleElement().asString().contains("heteroclinic");
    }

    @Test
    void multipliersOfAnySizeAreRight() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {p: 1}, definitions: {q: x^2 + y^2}, equations: {x: x*(p - q) - y, y: y*(p - q) + x,"
                        + " u: 20*u + v + x, v: -30*v + y}, initial: {x: 1, y: 0, u: 0, v: 0}",
                -1,
                1);

        assertThat(samples(diagram))
                .allSatisfy(sample -> assertThat(sample.multipliers().stream()
                                .mapToDouble(m -> Math.log(m.re()) / (2 * Math.PI))
                                .toArray())
                        .containsExactly(new double[] {20, -2 * sample.value(), -30}, within(1e-4)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void unitsAndDeepDipsDoNotMatter(double unit) {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {K: 3, u: " + unit
                        + "}, equations: {N: N*(1 - N/(u*K)) - N*P/(u + N), P: 0.5*N*P/(u + N) - 0.1*P},"
                        + " initial: {N: u, P: u}",
                0.5,
                20);
        CycleDiagram.Sample last = samples(diagram).get(samples(diagram).size() - 1);
        Model model = Typed.model(
                "kind: ode, equations: {N: N*(1 - N/20) - N*P/(1 + N), P: 0.5*N*P/(1 + N) - 0.1*P}, initial: {N: 1, P: 1}");
        OrbitSummary row = Simulator.of(model, OrbitSettings.DEFAULTS).run(Start.defaultsOf(model));

        assertThat(diagram.branches()).hasSize(1);
        assertThat(samples(diagram).get(0).value()).isCloseTo(1.5, within(1e-4));
        assertThat(last.cycleTime()).isCloseTo(row.cycleTime(), within(1e-4));
        assertThat(Math.log10(last.min()[0] / unit)).isLessThan(-30).isCloseTo(row.log10Min()[0], within(1e-4));
    }

    /** The multiplier across the symmetric cycle is exp(2*pi*(2p - 1)). */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.2})
    void aSymmetricCycleSplitsAtABranchPoint(double last) {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {p: 1}, definitions: {q: x^2 + y^2}, equations: {x: x*(p - q) - y, y: y*(p - q) + x,"
                        + " z: (z - 1)*(2*q - 1 - (z - 1)^2) + 0*x}, initial: {x: 1, y: 0, z: 1.1}",
                0.1,
                last);

        assertThat(diagram.points()).singleElement().satisfies(point -> {
            assertThat(point.type()).isEqualTo(CYCLE_BRANCH_POINT);
            assertThat(point.value()).isCloseTo(0.5, within(1e-6));
        });
        assertThat(samples(diagram).stream()
                        .filter(sample -> sample.value() == last)
                        .mapToDouble(sample -> sample.max()[2])
                        .sorted()
                        .toArray())
                .containsExactly(
                        new double[] {1 - Math.sqrt(2 * last - 1), 1, 1 + Math.sqrt(2 * last - 1)}, within(1e-6));
    }

    /** z follows the prey without acting on them, in proportion to 1 - p. */
    @Test
    void aBranchGoesOnWhereAVariableChangesItsSign() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {p: 0.5}, equations: {N: N*(1 - N/6) - N*P/(1 + N), P: 0.5*N*P/(1 + N) - 0.2*P,"
                        + " z: (1 - p)*N - z}, initial: {N: 1, P: 0.5, z: 1}",
                0,
                2);

        assertThat(diagram.branches()).hasSize(1);
        List<CycleDiagram.Sample> ends = samples(diagram).stream()
                .filter(sample -> sample.value() == 0 || sample.value() == 2)
                .sorted(Comparator.comparingDouble(CycleDiagram.Sample::value))
                .toList();
        assertThat(ends).hasSize(2);
        assertThat(ends.get(1).min()[2]).isCloseTo(-ends.get(0).max()[2], within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P: 0.5*min(N/(1 + N), 0.6)*P - 0.1*P", "P: 0.5*N*P/(1 + N) - if(N > 1, 0.15, 0.1)*P"})
    void kinksAndJumpsInTheStateKeepTheMultiplierRight(String predator) {
        String text = "kind: ode, parameters: {K: 5}, equations: {N: N*(1 - N/K) - N*P/(1 + N), "
                + predator.replaceFirst(": (.*)", ": \"$1\"") + "}, initial: {N: 1, P: 1}";
        CycleDiagram.Sample last = samples(cycles(text, 3, 5)).stream()
                .filter(sample -> sample.value() == 5)
                .findFirst()
                .orElseThrow();
        Model model = Typed.model(text);
        OrbitSummary row = Simulator.of(model, OrbitSettings.DEFAULTS).run(Start.defaultsOf(model));

        assertThat(last.cycleTime()).isCloseTo(row.cycleTime(), within(1e-4));
        assertThat(Math.log(last.multipliers().get(0).re()) / last.cycleTime())
                .isCloseTo(row.lyapunov()[1], within(1e-6));
    }

    @Test
    void aConservativeModelHasNoBranchAndSaysWhy() {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {a: 1}, equations: {N: a*N - N*P, P: N*P - P}, initial: {N: 2, P: 1}", 0.5, 2);

        assertThat(diagram.branches()).isEmpty();
        assertThat(diagram.warnings()).singleElement().asString().contains("whole family");
    }

    /** Bautin's normal form, whose cycles fold at m = -1. Its only equilibrium says nothing of their size. */
    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1"})
    void cyclesAroundTheOriginMayHaveAnyUnit(String start) {
        CycleDiagram diagram = cycles(
                "kind: ode, parameters: {m: 0}, definitions: {q: (x^2 + y^2)/1e12, g: m + 2*q - q^2},"
                        + " equations: {x: g*x - y, y: g*y + x}, initial: {x: " + start + ", y: 0}",
                -2,
                1);

        assertThat(values(diagram, CyclePoint.Type.CYCLE_FOLD, 1)).containsExactly(new double[] {-1}, within(1e-8));
        assertThat(diagram.branches()).hasSize(1);
        assertThat(diagram.warnings()).isEmpty();
    }
}
