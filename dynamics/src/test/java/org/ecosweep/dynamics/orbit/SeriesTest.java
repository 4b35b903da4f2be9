package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ecosweep.dynamics.orbit.Orbits.lengths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecosweep.dynamics.expression.Tape;
import org.ecosweep.dynamics.model.Model;
import org.ecosweep.dynamics.stepping.Kernel;
import org.ecosweep.dynamics.stepping.Scheme;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Steps by the power series, against Hipparchus and against the pair at a far tighter tolerance. */
class SeriesTest {
    private static final double LENGTH = 12;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x: x*(1 - x/6) - x*y/(1 + x), y: x*y/(2 + 2*x) - y/5                   | x: 1, y: 0.5
            x: x*(1 - x/4) - y*(1 - exp(-x)), y: y*(0.6*(1 - exp(-x)) - 0.3)       | x: 1e-3, y: 0.5
            x: x*(1 - (x/3)^0.7) - x^2*y/(1 + x^2), y: y*(sqrt(x) - 1)             | x: 0.2, y: 0.5
            x: x*log(5/x) - x*y, y: y*(x^2.5/(1 + x^2.5) - 0.4)                    | x: 0.2, y: 0.1
            x: y, y: -sin(x) - y/9 + cos(2*t)                                      | x: 0, y: 0
            x: tanh(2*x) - x - y, y: atan(x) - y/3 + tan(x/4)                      | x: 0, y: 1
            x: 3/(1 + z^10) - x, y: x - y, z: y - z                                | x: 0, y: 0, z: 0
            x: 6*y*exp(-y) - x, y: x - 2*y*z, z: z*(y - 1), w: x*z - w             | x: 1, y: 0.1, z: 1e-6, w: 0
            x: -x*y/(x + y + z), y: x*y/(x + y + z) - y/4, z: y/4                  | x: 1e6, y: 1, z: 0
            """)
    void everyFunctionHasItsSeries(String equations, String initial) {
        Model model = Orbits.ode("", equations, initial);
        assertThat(scheme(model, Method.AUTO)).isEqualTo(Scheme.SERIES);
        assertThat(scheme(model, Method.EXPLICIT)).isEqualTo(Scheme.PAIR);
        followsHipparchus(model, 1);

        OrbitSummary own = Orbits.run(model, lengths(0, LENGTH).withExtensions(0));
        OrbitSummary pair = Orbits.run(
                model, new OrbitSettings(0, LENGTH, 256, 0, 0, 1e-13, 1e-15, 10_000_000).withMethod(Method.EXPLICIT));
        for (int i = 0; i < model.dimension(); i++) {
            double size = Math.max(pair.max()[i], -pair.min()[i]);
            assertThat(own.min()[i]).isCloseTo(pair.min()[i], within(1e-7 * size));
            assertThat(own.mean()[i]).isCloseTo(pair.mean()[i], within(1e-7 * size));
            assertThat(own.max()[i]).isCloseTo(pair.max()[i], within(1e-7 * size));
        }
        assertThat(own.lyapunov()[0]).isNotNaN();
        assertThat(own.lyapunov()).usingComparatorWithPrecision(1e-5).containsExactly(pair.lyapunov());
    }

    /** Before each of these, every term of the series is far below the tolerance. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(1 + exp(-300*(c - 7.3))) - x/50
            tanh(200*(c - 7.3)) + 1
            40*exp(-((c - 7.3)/0.01)^2)
            40/(1 + ((c - 7.3)/0.02)^16)
            (c/7.3)^16/(1 + (c/7.3)^16)
            """)
    void aSteepSwitchOrANarrowBumpIsNotPassedOver(String rate) {
        Model model = Orbits.ode("", "c: 1, x: \"" + rate + "\"", "c: 0, x: 1");
        assertThat(scheme(model, Method.AUTO)).isEqualTo(Scheme.SERIES);
        followsHipparchus(model, 0.004);
    }

    @ParameterizedTest
    @CsvSource({"abs(x - 1)", "'min(x, 2)'", "step(x - 1)", "floor(x)", "sqrt(x)", "x^1.5", "log(x)", "2^x*x^x"})
    void equationsWithAKinkOrARootAtZeroKeepThePair(String term) {
        assertThat(scheme(Orbits.ode("", "x: \"1 - " + term + "\"", "x: 0.5"), Method.AUTO))
                .isEqualTo(Scheme.PAIR);
    }

    @Test
    void aParameterOfZeroUnderARootOrAPowerLeavesTheOrbitItsValue() {
        Model model = Orbits.ode("a: 0", "x: x*(1 - x - sqrt(a*x) - (a*x)^2.5)", "x: 0.1");
        Trajectory path = Trajectory.compute(model, lengths(0, 3), Orbits.start(model), 2);
        assertThat(path.values()[0][1]).isCloseTo(1 / (1 + 9 * Math.exp(-3)), within(1e-7));
    }

    /** Adler's equation spends the time dx/(w - sin x) at each angle, which the midpoint rule adds up. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void aRotationHasItsPeriodItsWholeRangeAndItsMean(Method method) {
        Model adler = Orbits.model("kind: ode, angles: {x: 2*pi}", "w: 2", "x: w - sin(x)", "x: 0");
        int nodes = 20_000;
        for (double w = -6.05; w < 6.1; w += Math.abs(w + 1.25) < 1e-9 ? 2.5 : 0.2) {
            double period = 2 * Math.PI / Math.sqrt(w * w - 1);
            double mean = 0;
            for (int k = 0; k < nodes; k++) {
                double x = 2 * Math.PI * (k + 0.5) / nodes;
                mean += x / Math.abs(w - Math.sin(x)) * 2 * Math.PI / nodes / period;
            }
            OrbitSummary solved = Orbits.run(adler, OrbitSettings.DEFAULTS.withMethod(method), w);
            assertThat(solved.cycleTime()).isCloseTo(period, within(1e-6));
            OrbitSummary measured = Orbits.run(adler, lengths(0, 3 * period).withMethod(method), w);
            for (OrbitSummary orbit : List.of(solved, measured)) {
                assertThat(orbit.mean()[0]).isCloseTo(mean, within(1e-5));
                assertThat(orbit.max()[0] - orbit.min()[0]).isGreaterThan(method == Method.IMPLICIT ? 5.5 : 6.28);
            }
        }
    }

    private static Scheme scheme(Model model, Method method) {
        return Replay.lane(Kernel.of(model), OrbitSettings.DEFAULTS.withMethod(method), Orbits.start(model))
                .scheme(false);
    }

    private static void followsHipparchus(Model model, double longestStep) {
        Tape tape = Tape.compile(
                model.equations(),
                Stream.concat(model.variableNames().stream(), Stream.of(Model.TIME))
                        .toList());
        OrdinaryDifferentialEquation field = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return model.dimension();
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                return tape.evaluate(DoubleStream.concat(Arrays.stream(state), DoubleStream.of(time))
                        .toArray());
            }
        };
        Trajectory path = Trajectory.compute(model, lengths(0, LENGTH), Orbits.start(model), 25);
        assertThat(path.time()).hasSize(25);
        ODEState state = new ODEState(0, Orbits.start(model).initial());
        for (int k = 1; k < path.time().length; k++) {
            state = new DormandPrince853Integrator(1e-12, longestStep, 1e-20, 1e-13)
                    .integrate(field, state, path.time()[k]);
            for (int i = 0; i < model.dimension(); i++) {
                double size =
                        Arrays.stream(path.values()[i]).map(Math::abs).max().orElseThrow();
                assertThat(path.values()[i][k]).isCloseTo(state.getPrimaryState()[i], within(1e-7 * size));
            }
        }
    }
}
