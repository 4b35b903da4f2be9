package org.ecosweep.dynamics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ecosweep.dynamics.orbit.Orbits.lengths;
import static org.ecosweep.dynamics.orbit.Orbits.map;
import static org.ecosweep.dynamics.orbit.Orbits.model;
import static org.ecosweep.dynamics.orbit.Orbits.ode;
import static org.ecosweep.dynamics.orbit.Orbits.run;
import static org.ecosweep.dynamics.orbit.Orbits.runWith;
import static org.ecosweep.dynamics.orbit.Orbits.sample;

import java.util.Arrays;
import org.ecosweep.dynamics.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions on the state, angles and counters. */
class SwitchesAndAnglesTest {
    @Test
    void theTentMapHasItsSlopeForAnExponent() {
        OrbitSummary orbit = run(sample("tent"));
        assertThat(orbit.regime()).isEqualTo(Regime.CHAOTIC);
        assertThat(orbit.lyapunov()[0]).isCloseTo(Math.log(1.8), within(1e-12));
    }

    @Test
    void aBranchThatIsNotTakenMayHaveNoValue() {
        OrbitSummary orbit = run(map("", "x: 'if(x > 0, log(x), 1 + sqrt(-x)/4)'", "x: 2"));
        assertThat(orbit.regime()).isNotEqualTo(Regime.DIVERGED);
        assertThat(orbit.lyapunov()[0]).isFinite();
    }

    /** A clock's escapement: each half turn takes the speed v to q*v, and adds 1 + q to the distance from the centre. */
    @Test
    void aCycleAcrossAJumpHasTheExponentOfItsReturnMap() {
        Model relay = ode("", "x: y, y: -x - 0.2*y + sign(y)", "x: 3, y: 0.1");
        double half = Math.PI / Math.sqrt(0.99);
        double q = Math.exp(-0.1 * half);
        OrbitSummary orbit = run(relay);
        assertThat(orbit.cycleTime()).isCloseTo(2 * half, within(1e-6));
        assertThat(orbit.max()[0]).isCloseTo((1 + q) / (1 - q), within(1e-6));
        assertThat(orbit.lyapunov()).containsExactly(new double[] {0, -0.1}, within(1e-6));
        OrbitSummary filtered = run(ode("", "x: y, y: -x - 0.2*y + sign(y), u: x - u", "x: 3, y: 0.1, u: 0"));
        assertThat(filtered.lyapunov()).containsExactly(new double[] {0, -0.1, -1}, within(1e-5));
    }

    @Test
    void whatCannotBeSolvedAcrossAJumpSaysSo() {
        Model chaotic = ode("", "x: y, y: z, z: -0.6*z - y - 1.2*x + 2*sign(x)", "x: 0.1, y: 0, z: 0");
        assertThat(run(chaotic, lengths(100, 500)))
                .returns(Regime.UNDECIDED, OrbitSummary::regime)
                .returns(Reason.DISCONTINUOUS, OrbitSummary::reason);
        assertThat(run(ode("", "x: 'x*(1 - x) - if(x > 0.5, x, 0)'", "x: 0.1"), lengths(1000, 1000))
                        .reason())
                .isEqualTo(Reason.DISCONTINUOUS);
    }

    @Test
    void aKinkIsNoJump() {
        Model lorenz = ode(
                "", "x: 'if(x > y, 10*(y - x), 10.1*(y - x))', y: x*(28 - z) - y, z: x*y - 8/3*z", "x: 1, y: 2, z: 1");
        assertThat(run(lorenz, lengths(50, 300)).regime()).isEqualTo(Regime.CHAOTIC);
    }

    @Test
    void theCircleMapLocks() {
        Model circle = sample("circle-map");
        for (double w : new double[] {0, 0.1, 0.9, 1}) {
            assertThat(runWith(circle, "W", w))
                    .returns(Regime.FIXED_POINT, OrbitSummary::regime)
                    .returns(0, OrbitSummary::extinct);
        }
        assertThat(runWith(circle, "W", 0.5).period()).isEqualTo(2);
        assertThat(runWith(circle, "W", 0.3).regime()).isEqualTo(Regime.QUASI_PERIODIC);
        assertThat(runWith(circle, "W", 0, "K", 1.8).mean()[0]).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.25, -1.25})
    void aPhaseThatGoesRoundIsACycle(double speed) {
        Model adler = model("kind: ode, angles: {x: 2*pi}", "w: 1", "x: w - sin(x)", "x: 7");
        OrbitSummary orbit = run(adler, speed);
        assertThat(orbit).returns(Regime.PERIODIC, OrbitSummary::regime).returns(1, OrbitSummary::period);
        assertThat(orbit.cycleTime()).isCloseTo(2 * Math.PI / 0.75, within(1e-7));
        assertThat(new double[] {orbit.min()[0], orbit.max()[0]}).containsExactly(0, 2 * Math.PI);
        assertThat(run(adler, lengths(0, 100 * orbit.cycleTime()), speed).mean()[0])
                .isCloseTo(orbit.mean()[0], within(0.03));
        assertThat(run(adler, 0.5).mean()[0]).isCloseTo(Math.PI / 6, within(1e-9));
    }

    @Test
    void aDrivenPendulumTumblesInChaos() {
        Model pendulum =
                model("kind: ode, angles: {x: 2*pi}", "g: 1.5", "x: v, v: g*cos(2*t/3) - v/2 - sin(x)", "x: 0.2, v: 0");
        assertThat(run(pendulum, 1.5).regime()).isEqualTo(Regime.CHAOTIC);
        assertThat(run(pendulum, 1.35).period()).isOne();
        assertThat(run(pendulum, 1.45).period()).isEqualTo(2);
    }

    @Test
    void aCounterHasARateAndNoSay() {
        for (double r0 : new double[] {0.5, 2, 3.5, 5}) {
            OrbitSummary orbit = runWith(sample("counter"), "R0", r0);
            assertThat(orbit.regime()).isEqualTo(Regime.FIXED_POINT);
            assertThat(orbit.mean()[0]).isCloseTo(1e6 / Math.max(1, r0), withinPercentage(1e-8));
            assertThat(orbit.rates()[2]).isCloseTo(0.02 * (1e6 - orbit.mean()[0]), within(1e-6));
            assertThat(orbit.lyapunov()[0]).isNegative();
            assertThat(orbit.lyapunov()[2]).isNaN();
            assertThat(orbit.isExtinct(2)).isFalse();
        }
    }

    @Test
    void andSoInChaosOnACycleAndInAMap() {
        OrbitSummary chaos = run(map("", "C: C + x, x: 4*x*(1 - x)", "C: 0, x: 0.3"));
        assertThat(chaos.regime()).isEqualTo(Regime.CHAOTIC);
        assertThat(chaos.lyapunov()[0]).isCloseTo(Math.log(2), within(1e-3));
        assertThat(chaos.rates()[0]).isCloseTo(chaos.mean()[1], within(1e-4));
        OrbitSummary cycle =
                run(ode("", "C: x^2, x: x*(1 - x^2 - y^2) - y, y: y*(1 - x^2 - y^2) + x", "C: 0, x: 0.1, y: 0"));
        assertThat(cycle.rates()[0]).isCloseTo(0.5, within(1e-7));
        assertThat(Arrays.copyOf(cycle.lyapunov(), 2)).containsExactly(new double[] {0, -2}, within(1e-6));
        OrbitSummary yield = run(model(
                "kind: ode, forcing-period: 1, pulses: [{at: 0.5, set: {x: 0.7*x, Y: Y + 0.3*x}}]",
                "",
                "x: x*(1 - x), Y: 0",
                "x: 0.5, Y: 0"));
        assertThat(yield.rates()[1]).isCloseTo(0.3 * yield.max()[0], within(1e-8));
    }

    @Test
    void twoAnglesThatTurnAtAnIrrationalRatioFillATorus() {
        Model phases = Orbits.model(
                "kind: ode, angles: {x: 2*pi, y: 2*pi}", "w: 1, k: 0", "x: 1 + k*sin(y - x), y: w", "x: 0, y: 0");
        assertThat(Orbits.run(phases, Math.sqrt(2), 0).regime()).isEqualTo(Regime.QUASI_PERIODIC);
        assertThat(Orbits.run(phases, Math.E, 0.7).regime()).isEqualTo(Regime.QUASI_PERIODIC);
        assertThat(Orbits.run(phases, 1.5, 0).regime()).isEqualTo(Regime.PERIODIC);
        assertThat(Orbits.run(phases, 1.3, 0.7).regime()).isEqualTo(Regime.PERIODIC);
    }
}
