package org.ecosweep.dynamics.kernel;

import java.util.OptionalInt;
import org.ecosweep.dynamics.x86.Processor;

/**
 * What programs are compiled for. Every machine gives the same bits.
 *
 * @param width the lanes in one vector; 1 for scalar code
 * @param lanes the orbits in one workspace: several vectors, so that their latencies overlap
 * @param direct whether its machine code is written directly, and not by the JIT
 */
public record Machine(int width, int lanes, boolean direct) {
    public static final Machine SINGLE = new Machine(1, 1);

    /** For the JIT. */
    public Machine(int width, int lanes) {
        this(width, lanes, false);
    }

    /** The fastest here. */
    public static Machine widest() {
        return Widest.MACHINE;
    }

    /** The fastest for work that has one lane only. */
    public static Machine forOne() {
        return forFew(1);
    }

    /** One with a single vector that is fast at once, and no wider than that many lanes need. */
    public static Machine forFew(int lanes) {
        int width = lanes <= 4 ? 4 : widest().width;
        return widest().direct ? new Machine(width, width, true) : SINGLE;
    }

    public Machine withVectors(int vectors) {
        return new Machine(width, vectors * width, direct);
    }

    Dialect dialect() {
        return width == 1 ? new ScalarDialect() : new VectorDialect(width);
    }

    /** Apart, so that a command without a sweep does not wait for it. */
    private static final class Widest {
        private static final int JIT_LANES = 32;
        static final Machine MACHINE = find();

        /** The JVM's width holds for direct code too, so that {@code -XX:UseAVX} does. */
        private static Machine find() {
            OptionalInt allowed = widthOfTheJit();
            boolean refused = "jit".equals(System.getProperty("ecosweep.kernel")) || allowed.orElse(8) < 4;
            int width = refused ? 1 : Math.min(allowed.orElse(8), Processor.width());
            return width > 1 ? new Machine(width, width, true) : new Machine(allowed.orElse(1), JIT_LANES);
        }

        private static OptionalInt widthOfTheJit() {
            try {
                Class<?> shapes = Class.forName("jdk.incubator.vector.VectorShape");
                Object shape = shapes.getMethod("preferredShape").invoke(null);
                int bits = (Integer) shapes.getMethod("vectorBitSize").invoke(shape);
                return OptionalInt.of(Math.min(8, Integer.highestOneBit(bits / Double.SIZE)));
            } catch (ReflectiveOperationException moduleAbsent) {
                return OptionalInt.empty();
            }
        }
    }
}
