package org.machinami.roads.internal;

import java.util.List;

import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Word;
import org.machinami.model.city.RoadClass;

/** The properties of road symbols. */
final class RoadWords {
    static final String LENGTH = "length";
    static final String HEADING = "heading";
    static final String FIELD = "field";
    static final String WIDTH = "width";
    static final String GOAL = "goal";
    static final String COST = "cost";
    static final String BUDGET = "budget";
    static final String FROM_HERE = "fromHere";
    static final double DEFAULT_BUDGET = 5000;
    /** Metres; no link, field or width is larger. */
    static final double MAX_DISTANCE = 100_000;

    static final Vocabulary VOCABULARY = new Vocabulary(RoadSensors.words(), List.of(
            new Word(LENGTH, ValueType.LENGTH, "How long the link is if nothing is in its way. By default 100 m."),
            new Word(HEADING, ValueType.ANGLE, "The direction that the link takes. By default the turtle's heading."),
            new Word(FIELD, ValueType.LENGTH, "How near another road attracts it. By default 0.75 of its length."),
            new Word(WIDTH, ValueType.LENGTH, "The width of the road. By default 10 m."),
            new Word(GOAL, ValueType.BOOL, "Whether a route may end at a place."),
            new Word(COST, ValueType.NUMBER, "What a metre of a route costs at a place. By default 1."),
            new Word(BUDGET, ValueType.LENGTH, "The most that a route may cost. By default 5 km."),
            new Word(FROM_HERE, ValueType.BOOL,
                    "Whether a route starts at the turtle. By default it starts on any road.")),
            RoadClass.VALUES.stream().map(RoadClass::getLiteral).toList());

    private RoadWords() {
    }
}
