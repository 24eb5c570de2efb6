package org.machinami.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.common.util.Enumerator;
import org.machinami.core.Parameter;
import org.machinami.core.Stage;
import org.machinami.core.Unit;
import org.machinami.model.city.Material;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Use;
import org.machinami.model.city.Window;
import org.machinami.text.Spelling;

/** What an edit can do, with the places and the settings that it takes. */
public enum EditKind {
    RAISE("raise", Stage.TERRAIN, 1, 1, Setting.number("by", Unit.METRE, -1000, 1000),
            Setting.number("radius", Unit.METRE, 1, 50_000)),
    ADD_CENTRE("addCentre", Stage.TERRAIN, 1, 1),
    ADD_ZONE("addZone", Stage.TERRAIN, 3, Integer.MAX_VALUE),
    ROAD("road", Stage.ROADS, 2, Integer.MAX_VALUE, Setting.words("class", RoadClass.VALUES),
            Setting.number("width", Unit.METRE, 1, 100), Setting.whole("year", 0, 10_000)),
    MOVE("move", Stage.ROADS, 2, 2),
    SPLIT("split", Stage.ROADS, 1, 1),
    REMOVE("remove", Stage.ROADS, 1, 1, Setting.whole("year", 0, 10_000)),
    SET_ROAD("setRoad", Stage.ROADS, 1, 1, Setting.words("class", RoadClass.VALUES),
            Setting.words("structure", Structure.VALUES), Setting.number("width", Unit.METRE, 1, 100)),
    SET_SECTION("setSection", Stage.STREETS, 1, 1, Setting.words("section", List.of())),
    SET_BLOCK("setBlock", Stage.DISTRICTS, 1, 1, Setting.words("use", Use.VALUES),
            Setting.number("footprint", Unit.of("m2").orElseThrow(), 10, 100_000), Setting.number("height", Unit.METRE,
                    2, 1000), Setting.number("setback", Unit.METRE, 0, 100), Setting.number("coverage", Unit.NONE, 0.01,
                            1)),
    SET_BUILDING("setBuilding", Stage.BUILDINGS, 1, 1, Setting.words("type", List.of()),
            Setting.whole("floors", 1, 300), Setting.words("walls", Material.VALUES),
                    Setting.words("roof", Roof.VALUES), Setting.words("windows", Window.VALUES),
                            Setting.words("colour", List.of()), Setting.words("roofColour", List.of())),
    DEMOLISH("demolish", Stage.BUILDINGS, 1, 1);

    private final String keyword;
    private final Stage stage;
    private final int fewest;
    private final int most;
    private final List<Setting> settings;

    /**
     * A number or a word.
     *
     * @param words those that it may be; none for a number, and for any word
     */
    public record Setting(String name, Parameter.Kind kind, Parameter.Range range, List<String> words) {
        static Setting number(String name, Unit unit, double min, double max) {
            return new Setting(name, Parameter.Kind.QUANTITY, new Parameter.Range(unit, min, max), List.of());
        }

        static Setting whole(String name, int min, int max) {
            return new Setting(name, Parameter.Kind.INTEGER, new Parameter.Range(Unit.NONE, min, max), List.of());
        }

        static Setting words(String name, List<? extends Enumerator> values) {
            return new Setting(name, Parameter.Kind.TEXT, Parameter.Range.ANY, values.stream()
                    .map(Enumerator::getLiteral).toList());
        }

        /** What is wrong with a value, if anything: a Double in base units or a String. */
        public Optional<String> objection(Object value) {
            if (value instanceof Double number) {
                if (range.contains(number) && (kind != Parameter.Kind.INTEGER || number == Math.rint(number))) {
                    return Optional.empty();
                }
                return Optional.of("'" + name + "' is " + range.unit().format(number)
                        + "; give it a " + (kind == Parameter.Kind.INTEGER ? "whole " : "") + "number in " + range);
            }
            String word = value.toString();
            boolean isColour = name.toLowerCase(Locale.ROOT).endsWith("colour");
            String pattern = isColour ? "#\\p{XDigit}{6}" : "[^\"\\r\\n]+";
            boolean fits = words.isEmpty() ? word.matches(pattern) : words.contains(word);
            if (fits) {
                return Optional.empty();
            }
            return Optional.of("'" + name + "' cannot be '" + word + "'; "
                    + Spelling.remedy(word, words, isColour ? "write a colour as in \"#a08060\"" : "give it a name"));
        }
    }

    EditKind(String keyword, Stage stage, int fewest, int most, Setting... settings) {
        this.keyword = keyword;
        this.stage = stage;
        this.fewest = fewest;
        this.most = most;
        this.settings = List.of(settings);
    }

    public String keyword() {
        return keyword;
    }

    /** A pinned edit is made again after this one. */
    public Stage stage() {
        return stage;
    }

    public List<Setting> settings() {
        return settings;
    }

    public Optional<Setting> setting(String name) {
        return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
    }

    /** What is wrong with so many places, if anything. */
    public Optional<String> objection(int places) {
        if (places >= fewest && places <= most) {
            return Optional.empty();
        }
        String noun = fewest == 1 ? " place" : " places";
        String wanted = fewest + (most > fewest ? " or more places" : noun);
        return Optional.of("'" + keyword + "' takes " + wanted + "; write each as in (120 m, -40 m)");
    }
}
