package org.ecosweep.dynamics.kernel;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ecosweep.dynamics.x86.Block;
import org.ecosweep.dynamics.x86.Executable;
import org.ecosweep.dynamics.x86.Image;
import org.ecosweep.dynamics.x86.Operation;
import org.ecosweep.dynamics.x86.Place;
import org.jspecify.annotations.Nullable;

/** Writes the machine code itself. A program is written out once for each vector of a row, so that they can interleave. */
final class DirectBackend implements Backend {
    private static final double ALL_BUT_SIGN = Double.longBitsToDouble(Long.MAX_VALUE);

    private final int lanes;
    private final int vectors;
    private final Image image;
    private @Nullable Executable executable;

    DirectBackend(Machine machine) {
        lanes = machine.lanes();
        vectors = lanes / machine.width();
        image = new Image(machine.width());
    }

    @Override
    public Routine compile(Program program) {
        Block block = new Block();
        List<Value> operations = program.operations();
        Map<Value, List<Row>> targets = new LinkedHashMap<>();
        program.assignments.forEach((row, value) ->
                targets.computeIfAbsent(value, v -> new ArrayList<>()).add(row));
        for (int vector = 0; vector < vectors; vector++) {
            Copy copy = new Copy(block, vector);
            for (Value value : operations) {
                copy.made.put(value, copy.operation(value));
                // At once, so that it need not be spilled as well.
                copy.store(value, targets.getOrDefault(value, List.of()));
            }
            targets.forEach((value, rows) -> copy.store(value, value.operands.isEmpty() ? rows : List.of()));
        }
        return new Routine(image.add(block));
    }

    @Override
    public Routine compile(Script script) {
        List<Image.Call> calls = new ArrayList<>();
        for (Script.Call call : script.calls) {
            calls.add(new Image.Call(call.routine().number(), call.rowA() * vectors, call.rowB() * vectors));
        }
        return new Routine(image.add(calls));
    }

    @Override
    public synchronized Workspace workspace(int rows) {
        if (executable == null) {
            executable = image.load();
        }
        return new Rows(executable.data(rows * lanes), lanes);
    }

    /** A program's values in one vector of the rows. */
    private final class Copy {
        private final Block block;
        private final int vector;
        private final Map<Value, Block.Node> made = new HashMap<>();

        Copy(Block block, int vector) {
            this.block = block;
            this.vector = vector;
        }

        Place place(Row row) {
            return new Place(
                    switch (row.offset()) {
                        case NONE -> Place.Base.DATA;
                        case A -> Place.Base.A;
                        case B -> Place.Base.B;
                    },
                    row.index() * vectors + vector);
        }

        void store(Value value, List<Row> rows) {
            for (Row row : rows) {
                block.store(place(row), node(value));
            }
        }

        Block.Node node(Value value) {
            if (value.operands.isEmpty()) {
                return block.load(value.isConstant() ? image.constant(value.constant) : place(value.row));
            }
            return Objects.requireNonNull(made.get(value));
        }

        Block.Node operation(Value value) {
            Block.Node[] operands = new Block.Node[value.operands.size()];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = node(value.operands.get(i));
            }
            return switch (value.kind) {
                case ADD -> block.apply(Operation.ADD, operands);
                case SUB -> block.apply(Operation.SUB, operands);
                case MUL -> block.apply(Operation.MUL, operands);
                case DIV -> block.apply(Operation.DIV, operands);
                case FMA -> block.apply(Operation.FMA, operands);
                case SQRT -> block.apply(Operation.SQRT, operands);
                case NEG -> block.apply(Operation.XOR, operands[0], block.load(image.constant(-0.0)));
                case ABS -> block.apply(Operation.AND, operands[0], block.load(image.constant(ALL_BUT_SIGN)));
                case AND -> block.apply(Operation.AND, operands);
                case OR -> block.apply(Operation.OR, operands);
                case MIN_BITS -> block.apply(isBound(value) ? Operation.MIN : Operation.MIN_BITS, operands);
                case MAX_BITS -> block.apply(isBound(value) ? Operation.MAX : Operation.MAX_BITS, operands);
                case TO_EXPONENT_FIELD -> block.apply(Operation.SHIFT_UP, operands);
                case FROM_EXPONENT_FIELD -> block.apply(Operation.SHIFT_DOWN, operands);
                case IF_LESS -> choice(value.operands, operands);
                case CONSTANT, LOAD -> node(value);
            };
        }

        /** Against a positive constant, numbers rank as their bits do, and AVX2 has one instruction only for them. */
        private static boolean isBound(Value value) {
            return value.operands.get(1).isConstant() && value.operands.get(1).constant > 0;
        }

        /** A choice between the two that are compared is one instruction. */
        private Block.Node choice(List<Value> values, Block.Node[] nodes) {
            if (values.subList(0, 2).equals(values.subList(2, 4))) {
                return block.apply(Operation.MIN, nodes[0], nodes[1]);
            } else if (values.get(2).equals(values.get(1)) && values.get(3).equals(values.get(0))) {
                return block.apply(Operation.MAX, nodes[1], nodes[0]);
            }
            return block.apply(Operation.IF_LESS, nodes);
        }
    }

    private static final class Rows implements Workspace {
        private final Executable.Data data;
        private final DoubleBuffer doubles;
        private final int lanes;

        Rows(Executable.Data data, int lanes) {
            this.data = data;
            this.lanes = lanes;
            doubles = data.doubles();
        }

        @Override
        public int lanes() {
            return lanes;
        }

        @Override
        public void repeat(Routine routine, int times) {
            data.run(routine.number(), times);
        }

        @Override
        public double get(int row, int lane) {
            return doubles.get(row * lanes + lane);
        }

        @Override
        public void set(int row, int lane, double value) {
            doubles.put(row * lanes + lane, value);
        }

        @Override
        public void load(int lane, double[] values) {
            for (int row = 0; row < values.length; row++) {
                set(row, lane, values[row]);
            }
        }

        @Override
        public void unload(int lane, int firstRow, double[] values) {
            for (int row = firstRow; row < values.length; row++) {
                values[row] = get(row, lane);
            }
        }
    }
}
