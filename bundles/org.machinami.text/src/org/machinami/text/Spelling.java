package org.machinami.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Guesses what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MAX_LISTED = 16;

    private Spelling() {
    }

    /** The end of a message about an unknown name: the nearest known one, else all if they are few, else the advice. */
    public static String remedy(String name, Collection<String> known, String advice) {
        return nearest(name, known)
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElse(known.isEmpty() || known.size() > MAX_LISTED ? advice
                        : "use one of " + String.join(", ", new TreeSet<>(known)));
    }

    /** If one is near enough. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        int ofLongName = name.length() <= 5 ? 1 : 2;
        int tolerance = name.length() <= 2 ? 0 : ofLongName;
        return known.stream().sorted().min(Comparator.comparingInt(each -> distance(name, each)))
                .filter(nearest -> distance(name, nearest) <= tolerance);
    }

    /** Edits between two words, without regard to case; swapping neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                edits[i][j] = i + j;
                if (i > 0 && j > 0) {
                    int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    edits[i][j] = Math.min(Math.min(edits[i - 1][j], edits[i][j - 1]) + 1, substitution);
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
