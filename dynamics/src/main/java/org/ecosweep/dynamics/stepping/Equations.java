package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecosweep.dynamics.algebra.Matrices;
import org.ecosweep.dynamics.expression.Derivatives;
import org.ecosweep.dynamics.expression.Expr;
import org.ecosweep.dynamics.expression.Factoring;
import org.ecosweep.dynamics.expression.NearZero;
import org.ecosweep.dynamics.expression.Switches;
import org.ecosweep.dynamics.kernel.Magnitudes;
import org.ecosweep.dynamics.kernel.Term;
import org.ecosweep.dynamics.kernel.Translation;
import org.ecosweep.dynamics.kernel.Value;
import org.ecosweep.dynamics.kernel.Wide;
import org.ecosweep.dynamics.model.Model;

/** A model made ready for the kernel: factored, differentiated and laid out in rows. */
public final class Equations {
    /**
     * A variable that factors out of its equation and starts at zero is carried as an infinitesimal with an exponent
     * below this, and held there. It affects nothing, yet ratios such as 0/0 and its invasion rate have values.
     */
    public static final double ABSENT = -0x1p45;
    /** The time at which an ODE's switches in time are read. It stands still between two stops. */
    public static final String MOMENT = "(moment)";

    final Dynamics dynamics;
    final Layout layout;
    final Frame frame;
    final boolean analytic;
    final List<Expr> equations = new ArrayList<>();
    private final List<Optional<Expr>> perCapita = new ArrayList<>();
    private final List<Expr> jacobian;
    private final List<Expr> drifts;
    private final boolean timed;
    private final int angles;
    private final boolean[] keepsZero;
    private final double[][] usualBasis;

    Equations(Dynamics dynamics) {
        this.dynamics = dynamics;
        List<String> names = dynamics.variables();
        int n = names.size();
        timed = dynamics.forcing() != null
                || !Expr.using(dynamics.equations(), List.of(Model.TIME)).isEmpty();
        angles = IntStream.range(0, n)
                .map(i -> dynamics.turns().get(i).is(0) ? 0 : 1 << i)
                .sum();
        keepsZero = new boolean[n];
        List<Expr> given = given(dynamics);
        for (int i = 0; i < n; i++) {
            String name = names.get(i);
            Expr equation = NearZero.uncancelled(given.get(i), names);
            boolean level = isAngle(i) || isCounter(i);
            Optional<Expr> quotient = level ? Optional.empty() : Factoring.quotient(equation, name);
            keepsZero[i] = quotient.isPresent() || !level && NearZero.vanishes(equation, name);
            perCapita.add(quotient);
            equations.add(quotient.map(g -> Expr.symbol(name).times(g)).orElse(equation));
        }
        jacobian = Derivatives.jacobian(equations, names);
        drifts = Derivatives.of(equations, Model.TIME);
        Set<String> positive =
                IntStream.range(0, n).filter(this::factors).mapToObj(names::get).collect(Collectors.toSet());
        analytic = !discrete() && Analytic.suits(equations, jacobian, names, positive);
        usualBasis = Vectors.basis(n, 0, counters());
        layout = n <= ExteriorFrame.MOST_VARIABLES
                ? new Layout(dynamics, ExteriorFrame.components(n), n)
                : new Layout(dynamics, n * n, 2 * n);
        frame = frame(n);
    }

    /** The frame that moves only that many of the tangent vectors. */
    Frame frame(int vectors) {
        return layout.n <= ExteriorFrame.MOST_VARIABLES
                ? new ExteriorFrame(layout, discrete(), vectors)
                : new OrthonormalFrame(layout, discrete(), vectors);
    }

    /** What moves a model on: a map's whole step, or an ODE's rates with their switches in time read at the {@link #MOMENT}. */
    public static List<Expr> of(Model model) {
        return given(Dynamics.of(model));
    }

    private static List<Expr> given(Dynamics dynamics) {
        return dynamics.discrete()
                ? dynamics.step()
                : Switches.frozen(dynamics.equations(), dynamics.variables(), Model.TIME, MOMENT);
    }

    public int dimension() {
        return layout.n;
    }

    /** Whether time moves in whole steps, so that an equation gives the next value and not a rate. */
    public boolean discrete() {
        return dynamics.discrete();
    }

    /** Whether an equation uses time, or there is a forcing period. */
    public boolean timed() {
        return timed;
    }

    /** Whether an equation switches on the state. */
    public boolean switches() {
        return !Switches.ofState(equations, dynamics.variables()).isEmpty();
    }

    public boolean nonnegative() {
        return dynamics.nonnegative();
    }

    /** Whether the variable is a factor of its own equation, so that zero stays zero. */
    public boolean factors(int variable) {
        return perCapita.get(variable).isPresent();
    }

    /** Whether its equation vanishes with the variable, as a factor or as under a root. It then cannot change sign. */
    boolean keepsZero(int variable) {
        return keepsZero[variable];
    }

    /** Whether the variable is judged by ratios, at any size. Others may cross zero, where only rounding is left. */
    public boolean isPopulation(int variable) {
        return keepsZero(variable) || nonnegative() && !isAngle(variable) && !isCounter(variable);
    }

    public boolean isAngle(int variable) {
        return (angles >> variable & 1) != 0;
    }

    /** Their bits. */
    public int angles() {
        return angles;
    }

    public boolean isCounter(int variable) {
        return (counters() >> variable & 1) != 0;
    }

    /** The bits of the variables on which nothing depends, and which have no say in a verdict. */
    public int counters() {
        return dynamics.counters();
    }

    /** How many variables are no counters, and so have an exponent. */
    public int exponents() {
        return layout.n - Integer.bitCount(counters());
    }

    /** The bits of the variables for which zero is a value like any other. */
    public int immortal() {
        return counters() | angles;
    }

    /** The bits of the variables that pass the test. */
    public int variables(IntPredicate test) {
        int variables = 0;
        for (int i = 0; i < layout.n; i++) {
            variables |= test.test(i) ? 1 << i : 0;
        }
        return variables;
    }

    /** The deepest dip, in bits, that tangent vectors in the model's own variables come through unharmed. */
    public int deepestDip() {
        return frame.deepestDip();
    }

    /** The first tangent vectors of an orbit on which these variables are zero. */
    double[][] basis(int zeros) {
        return zeros == 0 ? usualBasis : Vectors.basis(layout.n, zeros, counters());
    }

    /** Cuts the counters off from the tangent vectors, by clearing their rows but for the diagonal. */
    double[][] withoutCounters(double[][] matrix, double diagonal) {
        for (int i : Matrices.indices(counters())) {
            Arrays.fill(matrix[i], 0);
            matrix[i][i] = diagonal;
        }
        return matrix;
    }

    Value[] withoutCounters(Value[] matrix) {
        int n = layout.n;
        Arrays.setAll(matrix, k -> !isCounter(k / n) ? matrix[k] : Value.of(discrete() && k / n == k % n ? 1 : 0));
        return matrix;
    }

    /** The equations as they stand at the start of a run of steps, which is computed once for the run. */
    Bound atStartOfRun() {
        return new Bound(
                i -> Value.steady(layout.mantissa + i),
                i -> Value.steady(layout.exponent + i),
                Value.steady(layout.time),
                true);
    }

    /** The equations with each variable bound to kernel values. */
    final class Bound {
        private final Translation translation;
        private final Wide[] state = new Wide[layout.n];

        Bound(IntFunction<Value> mantissa, IntFunction<Value> exponent, Value time, boolean wideExp) {
            Map<String, Value> parameters = new HashMap<>();
            dynamics.parameters().forEach(name -> parameters.put(name, Value.steady(parameters.size())));
            parameters.put(Model.TIME, time);
            parameters.put(MOMENT, Value.steady(layout.moment));
            Map<String, Wide> variables = new HashMap<>();
            for (int i = 0; i < layout.n; i++) {
                state[i] = Wide.of(mantissa.apply(i), exponent.apply(i));
                variables.put(dynamics.variables().get(i), state[i]);
            }
            translation = new Translation(parameters, variables, wideExp);
        }

        Wide wide(int i) {
            return translation.wide(equations.get(i));
        }

        /** The equation's value in units of its variable's present exponent. */
        Term held(int i) {
            return perCapita
                    .get(i)
                    .map(g -> state[i].mantissa().times(translation.scaled(g, Value.ZERO)))
                    .orElseGet(() -> translation.scaled(equations.get(i), state[i].exponent()));
        }

        /** The size of the terms that make up the equation, in the same units. */
        Value terms(int i) {
            return translation
                    .scaled(Magnitudes.of(equations.get(i), dynamics.variables()), state[i].exponent())
                    .value();
        }

        /** How fast the logarithm of a variable that factors changes, or the mantissa of another. */
        Value rate(int i) {
            return translation.scaled(growth(i), rateUnit(i)).value();
        }

        /** The derivative of one {@link #rate} by the coordinate of another. */
        Value rateSlope(int i, int j) {
            String name = dynamics.variables().get(j);
            Expr slope = Derivatives.of(growth(i), name).times(factors(j) ? Expr.symbol(name) : Expr.ONE);
            return translation
                    .scaled(slope, difference(rateUnit(i), rateUnit(j)))
                    .value();
        }

        /** The derivative of a {@link #rate} by time. */
        Value rateDrift(int i) {
            return translation
                    .scaled(Derivatives.of(growth(i), Model.TIME), rateUnit(i))
                    .value();
        }

        /**
         * How fast a coordinate of a {@link Chart} changes. A variable that is not relative there counts in units of the
         * exponent row.
         */
        Value chartRate(int relative, int i) {
            return inChart(relative, i, isLogarithm(relative, i) ? growth(i) : equations.get(i), Value.ZERO);
        }

        /** The derivative of one {@link #chartRate} by another coordinate. */
        Value chartSlope(int relative, int i, int j) {
            String name = dynamics.variables().get(j);
            Expr slope = isLogarithm(relative, i) ? Derivatives.of(growth(i), name) : jacobian.get(i * layout.n + j);
            if ((relative >> j & 1) == 0) {
                return inChart(relative, i, slope, Value.steady(layout.exponent + j));
            }
            Value entry = inChart(relative, i, slope.times(Expr.symbol(name)), Value.ZERO);
            return i == j && !factors(i) ? entry.minus(chartRate(relative, i)) : entry;
        }

        private boolean isLogarithm(int relative, int i) {
            return (relative >> i & 1) != 0 && factors(i);
        }

        private Value inChart(int relative, int i, Expr quantity, Value unit) {
            if (isLogarithm(relative, i)) {
                return translation.scaled(quantity, unit.negate()).value();
            } else if ((relative >> i & 1) == 0) {
                return translation
                        .scaled(quantity, difference(Value.steady(layout.exponent + i), unit))
                        .value();
            }
            return translation
                    .scaled(quantity, difference(state[i].exponent(), unit))
                    .times(Value.ONE.over(state[i].mantissa().value()))
                    .value();
        }

        private Expr growth(int i) {
            return perCapita.get(i).orElse(equations.get(i));
        }

        private Value rateUnit(int i) {
            return factors(i) ? Value.ZERO : state[i].exponent();
        }

        /** The derivative of an equation by time, in the unit of its variable's tangent component. */
        Value drift(int i) {
            return translation
                    .scaled(drifts.get(i), unit(i, state[i].exponent()))
                    .value();
        }

        /** Row-major, in the model's own variables. */
        Value[] jacobian() {
            return jacobian.stream()
                    .map(e -> translation.scaled(e, Value.ZERO).value())
                    .toArray(Value[]::new);
        }

        /** A relative component is in units of its present exponent before, and this one after. Others keep their unit. */
        Value[] relativeJacobian(IntFunction<Value> exponentAfter) {
            int n = layout.n;
            Value[] entries = new Value[n * n];
            for (int k = 0; k < entries.length; k++) {
                Value after = unit(k / n, exponentAfter.apply(k / n));
                Value before = unit(k % n, state[k % n].exponent());
                entries[k] = translation
                        .scaled(jacobian.get(k), difference(after, before))
                        .value();
            }
            return entries;
        }

        private Value difference(Value a, Value b) {
            return a.equals(b) ? Value.ZERO : a.minus(b);
        }

        private Value unit(int i, Value exponent) {
            return Value.steady(layout.relative + i).fma(exponent, Value.steady(layout.unit + i));
        }
    }
}
