package org.ecosweep.dynamics.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ecosweep.dynamics.expression.Expr;
import org.ecosweep.dynamics.kernel.Translation;
import org.ecosweep.dynamics.model.Model;

/** Whether an ODE suits {@link Taylor}: it has a power series wherever an orbit can come, and one of a fair size. */
final class Analytic {
    /** Each product of two varying values takes about 80 instructions. Beyond these, compiling would take too long. */
    private static final int MOST_PRODUCTS = 160;

    private static final int MOST_NODES = 1200;

    private Analytic() {}

    /** @param positive the variables that cannot reach zero, being factors of their equations */
    static boolean suits(List<Expr> equations, List<Expr> jacobian, List<String> variables, Set<String> positive) {
        List<String> moving = new ArrayList<>(variables);
        moving.add(Model.TIME);
        List<Expr> all = new ArrayList<>(equations);
        all.addAll(jacobian);
        Set<Expr> varying = Expr.using(all, moving);
        Set<Expr> apart = new HashSet<>();
        int products = 0;
        for (Expr node : Expr.nodes(all)) {
            if (!varying.contains(node)) {
                apart.add(node);
            } else if (!isSmooth(node, varying, apart)) {
                return false;
            } else {
                if (staysApartFromZero(node, positive, apart)) {
                    apart.add(node);
                }
                products += isLinear(node, varying) ? 0 : 1;
            }
        }
        return products <= MOST_PRODUCTS && varying.size() <= MOST_NODES;
    }

    /** @param apart the earlier nodes that never pass through zero */
    private static boolean isSmooth(Expr node, Set<Expr> varying, Set<Expr> apart) {
        return switch (node.op()) {
            case MIN, MAX, ABS, STEP, FLOOR -> false;
            case WHEN -> !varying.contains(node.left());
            case SQRT, LOG -> apart.contains(node.left());
            case POW ->
                Translation.isProduct(node.right()) || !varying.contains(node.right()) && apart.contains(node.left());
            default -> true;
        };
    }

    private static boolean staysApartFromZero(Expr node, Set<String> positive, Set<Expr> apart) {
        return switch (node.op()) {
            case SYMBOL -> positive.contains(node.name());
            case MUL, DIV, POW, SQRT, NEG -> apart.containsAll(node.operands());
            case EXP -> true;
            default -> false;
        };
    }

    private static boolean isLinear(Expr node, Set<Expr> varying) {
        return switch (node.op()) {
            case SYMBOL, ADD, SUB, NEG, WHEN -> true;
            case MUL -> !varying.containsAll(node.operands());
            case DIV -> !varying.contains(node.right());
            default -> false;
        };
    }
}
