package org.machinami.roads.internal;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

import org.machinami.model.city.Terrain;

/** Rule files that no one would write: every construct in any order, with any angle, length and class. */
final class RandomRules {
    private static final List<String> SYMBOLS = List.of("P", "Q", "R", "S", "T");
    private static final List<String> CLASSES = List.of("arterial", "district", "access");

    private final SplittableRandom random;

    RandomRules(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Hills and a winding river, clear of the centres. */
    Terrain terrain() {
        double height = random.nextDouble(25);
        return Lands.of(21, (x, y) -> Math.abs(x - 330 - 40 * StrictMath.sin(y / 150)) < 30 ? Double.NaN
                : height * (1 + StrictMath.sin(x / 170) * StrictMath.cos(y / 210)));
    }

    /** Its city grows for {@code YEARS}, which the caller replaces. */
    String file() {
        StringBuilder text = new StringBuilder("import std.landuse; grammar G {;");
        SYMBOLS.forEach(name -> text.append(symbol(name)));
        text.append("route W : arterial { goal = travelled > 150 m && !roadWithin(40 m), budget = 600 m, fromHere = ")
                .append(random.nextBoolean()).append(" }; axiom [P +Q +P +Q] [++S +T +S +T] [-R];");
        for (int i = 0; i < 14; i++) {
            String predecessor = pick(SYMBOLS);
            text.append("r").append(i).append(": ").append(predecessor).append(" -> ")
                    .append(random.nextInt(3) > 0 ? predecessor : pick(SYMBOLS)).append(" ")
                    .append(random.nextInt(4) == 0 ? "{" + items(1) + "}" : "").append("[").append(items(0))
                    .append("] : chance 0.06 + 0.05 * max(b.development for b in adjoining);");
        }
        return text + "} city C { terrain given; centre 0, 0;"
                + (random.nextBoolean() ? "centre -250 m, 0; centre -100 m, 300 m;" : "")
                + "roads growth(G, LandUse, YEARS) }";
    }

    private String symbol(String name) {
        return String.format(Locale.ROOT,
                "%s %s : %s { length = random(%d m, %d m), width = %d m, gap = %d m, follow = %b, required = %b, "
                        + "bend = %d deg };",
                random.nextInt(3) == 0 ? "tip" : "link", name, pick(CLASSES), random.nextInt(10, 50),
                random.nextInt(50, 150), random.nextInt(3, 9), random.nextInt(2) * random.nextInt(5, 30),
                random.nextBoolean(), random.nextInt(4) == 0, random.nextInt(2) * 30);
    }

    private String items(int depth) {
        StringBuilder items = new StringBuilder();
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            items.append(pick(List.of("+ ", "- ", "+ ", "- ", "", "+(random(-170 deg, 170 deg)) ")));
            items.append(switch (random.nextInt(depth < 2 ? 12 : 9)) {
                case 8 -> random.nextInt(4) == 0 ? "W" : pick(SYMBOLS);
                case 9 -> "[" + items(depth + 1) + "]";
                case 10 -> pick(SYMBOLS) + " {" + items(depth + 1) + "}";
                case 11 -> "x(random(0, 4): " + items(depth + 1) + ")";
                default -> pick(SYMBOLS);
            }).append(" ");
        }
        return items.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
