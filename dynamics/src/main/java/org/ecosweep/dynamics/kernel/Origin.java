package org.ecosweep.dynamics.kernel;

/** The function that a value stands for. Its arithmetic reduces the argument and rounds, and cannot be differentiated. */
record Origin(Function function, Value argument) {
    enum Function {
        /** A whole number that only changes in jumps, like an exponent. */
        WHOLE,
        /** The exponential times any such power of two. */
        EXP,
        EXPM1,
        TANH,
        LOG,
        LOG1P,
        ATAN,
        SIN,
        COS
    }

    /** The derivative by the argument. */
    Value slope(Value result) {
        return switch (function) {
            case WHOLE -> Value.ZERO;
            case EXP -> result;
            case EXPM1 -> result.plus(1);
            case TANH -> Value.ONE.minus(result.times(result));
            case LOG -> Value.ONE.over(argument);
            case LOG1P -> Value.ONE.over(argument.plus(1));
            case ATAN -> Value.ONE.over(argument.fma(argument, Value.ONE));
            case SIN -> Elementary.cos(argument);
            case COS -> Elementary.sin(argument).negate();
        };
    }

    /** Whether it can be flat to every order in one place, and steep nearby. */
    boolean saturates() {
        return function == Function.EXP || function == Function.EXPM1 || function == Function.TANH;
    }
}
