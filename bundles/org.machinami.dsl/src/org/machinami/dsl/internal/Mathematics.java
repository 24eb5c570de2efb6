package org.machinami.dsl.internal;

import java.util.List;

import org.machinami.core.Functions;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Sensor;

/** Rounding, powers and trigonometry, with the same bits on every platform. */
public final class Mathematics implements Functions {
    @Override
    public List<Function> functions() {
        return List.of(plain("ceil", "The nearest whole number that is not below x.", x -> Math.ceil(x[0])),
                plain("floor", "The nearest whole number that is not above x.", x -> Math.floor(x[0])),
                plain("round", "The nearest whole number; halves go up.", x -> Math.floor(x[0] + 0.5)),
                plain("exp", "e to the power of x.", x -> StrictMath.exp(x[0])),
                plain("ln", "The natural logarithm.", x -> StrictMath.log(x[0])),
                ofAngle("sin", "The sine.", x -> StrictMath.sin(x[0])),
                ofAngle("cos", "The cosine.", x -> StrictMath.cos(x[0])),
                ofAngle("tan", "The tangent.", x -> StrictMath.tan(x[0])),
                toAngle("asin", "The angle whose sine is x.", x -> StrictMath.asin(x[0])),
                toAngle("acos", "The angle whose cosine is x.", x -> StrictMath.acos(x[0])),
                toAngle("atan", "The angle whose tangent is x.", x -> StrictMath.atan(x[0])));
    }

    private static Function plain(String name, String description, Sensor body) {
        return of(name, new Vocabulary.Argument("x", ValueType.NUMBER), ValueType.NUMBER, description, body);
    }

    private static Function ofAngle(String name, String description, Sensor body) {
        return of(name, new Vocabulary.Argument("angle", ValueType.ANGLE), ValueType.NUMBER, description, body);
    }

    private static Function toAngle(String name, String description, Sensor body) {
        return of(name, new Vocabulary.Argument("x", ValueType.NUMBER), ValueType.ANGLE, description, body);
    }

    private static Function of(String name, Vocabulary.Argument argument, ValueType type, String description,
            Sensor body) {
        return new Function(new Vocabulary.Word(name, List.of(argument), type, description), body);
    }
}
