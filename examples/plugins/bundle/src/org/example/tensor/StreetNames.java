package org.example.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.model.Attachments;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;

/** The generator of this plugin's own stage, {@code names}. It gives each stroke of roads a name from a list. */
public final class StreetNames implements Generator {
    /** The map letters every attachment whose name ends in ":name". */
    public static final String NAME = "tensor:name";
    private static final Parameter<String> WORDS = Parameter.text("words",
            "Maple, Cedar, Willow, Mill, Market, Harbour, Temple, Bridge, Spring, Orchard, Castle, Meadow",
            "What streets are named after, between commas.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WORDS);
    }

    @Override
    public void generate(GenerationContext context) {
        List<String> words = new ArrayList<>(Arrays.stream(context.get(WORDS).split(",")).map(String::strip)
                .filter(word -> !word.isEmpty()).distinct().toList());
        if (words.isEmpty()) {
            throw new InputException("no-words", context.location(), "'words' is empty; list some, between commas");
        }
        Collections.shuffle(words, new Random(context.seed()));
        City city = context.city();
        List<List<Link>> strokes = Strokes.of(History.standing(city.getLinks(), city.getLastYear()));
        for (int number = 0; number < strokes.size(); number++) {
            context.progress((double) number / strokes.size());
            List<Link> stroke = strokes.get(number);
            String name = name(words, number, stroke.get(0).getRoadClass());
            stroke.forEach(link -> Attachments.put(link, NAME, name));
        }
        context.report(Map.of("streets", strokes.size()));
    }

    /** Once the words have run out they come round again, with a number. */
    private static String name(List<String> words, int number, RoadClass roadClass) {
        int round = number / words.size();
        String kind = roadClass == RoadClass.ACCESS ? " Street" : " Avenue";
        return words.get(number % words.size()) + kind + (round == 0 ? "" : " " + (round + 1));
    }
}
