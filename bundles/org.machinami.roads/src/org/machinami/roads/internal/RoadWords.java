package org.machinami.roads.internal;

import java.util.List;
import java.util.stream.Stream;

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
    static final String GAP = "gap";
    static final String BEND = "bend";
    static final String FOLLOW = "follow";
    static final String REQUIRED = "required";
    static final String FLYOVER = "flyover";
    static final String GOAL = "goal";
    static final String COST = "cost";
    static final String BUDGET = "budget";
    static final String FROM_HERE = "fromHere";
    static final double DEFAULT_BUDGET = 5000;
    /** Metres; no link, field or width is larger. */
    static final double MAX_DISTANCE = 100_000;

    static final Vocabulary VOCABULARY = new Vocabulary(sensors(), List.of(
            new Word(LENGTH, ValueType.LENGTH, "How long the link is if nothing is in its way. By default 100 m."),
            new Word(HEADING, ValueType.ANGLE, "The direction that the link takes. By default the turtle's heading."),
            new Word(FIELD, ValueType.LENGTH, "How near another road attracts it. By default 0.75 of its length."),
            new Word(WIDTH, ValueType.LENGTH, "The width of the road. By default 10 m."),
            new Word(GAP, ValueType.LENGTH, "Fits the link in between other roads, this far from any beside it."),
            new Word(BEND, ValueType.ANGLE, "How far a link with a gap may turn aside to get past an obstacle."),
            new Word(FOLLOW, ValueType.BOOL, "Whether the turtle goes along a road that is already in its way."),
            new Word(REQUIRED, ValueType.BOOL, "Whether its whole branch is taken back if it cannot be laid."),
            new Word(FLYOVER, ValueType.BOOL, "Whether it passes over the roads in its way, where there is room."),
            new Word(GOAL, ValueType.BOOL, "Whether a route or a link may end at a place."),
            new Word(COST, ValueType.NUMBER, "What a metre of a route costs at a place. By default 1."),
            new Word(BUDGET, ValueType.LENGTH, "The most that a route may cost. By default 5 km."),
            new Word(FROM_HERE, ValueType.BOOL,
                    "Whether a route starts at the turtle. By default it starts on any road.")),
            RoadClass.VALUES.stream().map(RoadClass::getLiteral).toList(),
            BlockSensors.blockWords(LinkSensors.GROUPS));

    private RoadWords() {
    }

    private static List<Word> sensors() {
        return Stream.of(PlaceSensors.words(), LinkSensors.words(), BlockSensors.words()).flatMap(List::stream)
                .toList();
    }
}
