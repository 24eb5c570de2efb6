package org.example.tensor;

import java.util.List;

import org.machinami.core.Functions;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;

/** Lets formulas fade with distance as the field's rings do. */
public final class FieldFunctions implements Functions {
    @Override
    public List<Function> functions() {
        List<Vocabulary.Argument> lengths = List.of(new Vocabulary.Argument("distance", ValueType.LENGTH),
                new Vocabulary.Argument("reach", ValueType.LENGTH));
        return List.of(new Function(
                new Vocabulary.Word("basisWeight", lengths, ValueType.NUMBER,
                        "The strength of a basis field: 1 at its origin, and 0.37 at its reach."),
                arguments -> TensorField.weight(arguments[0], arguments[1])));
    }
}
