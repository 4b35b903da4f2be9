package org.ecosweep.dynamics.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ecosweep.dynamics.expression.Graphs;

/** Assignments to rows that take effect together: every value is computed from the rows as they were before. */
public final class Program {
    final Map<Row, Value> assignments = new LinkedHashMap<>();

    public Program set(Row row, Value value) {
        assignments.put(row, value);
        return this;
    }

    public Program set(int row, Value value) {
        return set(Row.at(row), value);
    }

    /** How a later program reads that value: from the row that this one stores it in, which is a new one if need be. */
    public Value home(Value value, Compilation rows) {
        for (Map.Entry<Row, Value> assignment : assignments.entrySet()) {
            if (assignment.getValue().equals(value)) {
                return Value.load(assignment.getKey());
            }
        }
        Row row = Row.at(rows.take(1));
        set(row, value);
        return Value.load(row);
    }

    /**
     * Moves the steady parts of this program into {@code setup}, which must then run whenever a steady row has changed.
     * Several programs may share one setup.
     */
    public Program hoistInto(Program setup, Compilation rows) {
        Map<Value, Row> hoisted = new HashMap<>();
        setup.assignments.forEach((row, value) -> hoisted.put(value, row));
        Map<Value, Value> rewritten = new HashMap<>();
        for (Value node :
                Graphs.operandsFirst(assignments.values(), v -> v.isSteady() ? List.<Value>of() : v.operands)) {
            if (node.operands.isEmpty()) {
                rewritten.put(node, node);
            } else if (node.isSteady()) {
                Row row = hoisted.computeIfAbsent(node, v -> Row.at(rows.take(1)));
                setup.set(row, node);
                rewritten.put(node, Value.load(row));
            } else {
                rewritten.put(
                        node,
                        Value.apply(
                                node.kind,
                                node.operands.stream().map(rewritten::get).toArray(Value[]::new)));
            }
        }
        assignments.replaceAll((row, value) -> Objects.requireNonNull(rewritten.get(value)));
        return this;
    }

    /** Arithmetic instructions for one lane, a fused multiply-add counted once. */
    public int instructions() {
        return operations().size();
    }

    /** The nodes that compute something, in an order that can be executed. */
    List<Value> operations() {
        List<Value> nodes = new ArrayList<>(Graphs.operandsFirst(assignments.values(), v -> v.operands));
        nodes.removeIf(v -> v.operands.isEmpty());
        return nodes;
    }
}
