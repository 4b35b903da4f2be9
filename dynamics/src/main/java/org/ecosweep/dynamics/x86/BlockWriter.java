package org.ecosweep.dynamics.x86;

import java.util.List;
import java.util.Objects;
import org.ecosweep.dynamics.x86.Block.Node;
import org.jspecify.annotations.Nullable;

/** Chooses the instructions for a block. */
final class BlockWriter {
    /** The share of the registers that values in flight may fill. The rest hold constants and what is loaded. */
    private static final double IN_FLIGHT = 0.8;

    private final Encoder encoder;
    private final Block block;
    private final Registers registers;
    /** For each mask, the choice whose comparison it holds. */
    private final @Nullable Node[] masks;

    private int comparisons;

    private BlockWriter(Encoder encoder, Block block, List<Node> order) {
        this.encoder = encoder;
        this.block = block;
        registers = new Registers(encoder, block, order);
        masks = new Node[encoder.masks()];
    }

    /** Returns how many vectors before the data it uses. */
    static int write(Block block, Encoder encoder) {
        List<Node> order = Schedule.of(block, (int) (IN_FLIGHT * encoder.registers()));
        BlockWriter writer = new BlockWriter(encoder, block, order);
        for (Node node : order) {
            writer.registers.begin(node);
            writer.registers.end(node, writer.instruction(node));
        }
        return writer.registers.spills();
    }

    /** Returns the register of the result. */
    private int instruction(Node node) {
        return switch (node.operation) {
            case ADD, SUB, MUL, DIV, MIN, MAX, AND, OR, XOR -> binary(node);
            case MIN_BITS, MAX_BITS -> encoder.ordersBits() ? binary(node) : byComparingBits(node);
            case SQRT, SHIFT_UP, SHIFT_DOWN -> {
                int source = registers.loaded(node.operands[0]);
                int result = registers.result(node);
                encoder.unary(node.operation, result, source);
                yield result;
            }
            case FMA -> fused(node.operands[0], node.operands[1], node.operands[2]);
            case IF_LESS -> choice(node);
            case STORE -> {
                Place place = Objects.requireNonNull(node.place);
                registers.store(place, node.operands[0], block.loadOf(place));
                yield 0;
            }
            case LOAD -> throw new IllegalArgumentException("loads are not scheduled");
        };
    }

    private int binary(Node node) {
        boolean swapped = node.operation.commutes && !registers.holds(node.operands[0]);
        int first = registers.loaded(node.operands[swapped ? 1 : 0]);
        int result = registers.result(node);
        encoder.binary(node.operation, result, first, registers.anywhere(node.operands[swapped ? 0 : 1]));
        return result;
    }

    private int byComparingBits(Node node) {
        int first = registers.loaded(node.operands[0]);
        int second = registers.loaded(node.operands[1]);
        int result = registers.result(node);
        encoder.compareBits(first, second);
        masks[0] = null;
        boolean larger = node.operation == Operation.MAX_BITS;
        encoder.blend(result, 0, new Operand.Register(larger ? first : second), larger ? second : first);
        return result;
    }

    /** The instruction overwrites an operand, so one that is not needed again is best. */
    private int fused(Node a, Node b, Node addend) {
        if (!isSpent(addend) && (isSpent(a) || isSpent(b))) {
            int result = registers.loaded(isSpent(a) ? a : b);
            Node factor = isSpent(a) ? b : a;
            if (registers.holds(addend)) {
                encoder.multiplyThenAdd(result, registers.anywhere(factor), registers.loaded(addend));
            } else {
                int loaded = registers.loaded(factor);
                encoder.multiplyThenAdd(result, loaded, registers.anywhere(addend));
            }
            return result;
        }
        boolean swapped = !registers.holds(a);
        int first = registers.loaded(swapped ? b : a);
        int result = isSpent(addend) ? registers.loaded(addend) : registers.spare();
        if (!isSpent(addend)) {
            encoder.move(result, registers.anywhere(addend));
        }
        encoder.addProduct(result, first, registers.anywhere(swapped ? a : b));
        return result;
    }

    private boolean isSpent(Node value) {
        return registers.holds(value) && registers.dies(value);
    }

    private int choice(Node node) {
        int mask = mask(node);
        int otherwise = registers.loaded(node.operands[3]);
        int result = registers.result(node);
        encoder.blend(result, mask, registers.anywhere(node.operands[2]), otherwise);
        return result;
    }

    private int mask(Node choice) {
        for (int mask = 0; mask < masks.length; mask++) {
            Node known = masks[mask];
            if (known != null
                    && known.operands[0].number == choice.operands[0].number
                    && known.operands[1].number == choice.operands[1].number) {
                return mask;
            }
        }
        int mask = comparisons++ % masks.length;
        int first = registers.loaded(choice.operands[0]);
        encoder.compare(mask, first, registers.anywhere(choice.operands[1]));
        masks[mask] = choice;
        return mask;
    }
}
