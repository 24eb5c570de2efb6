package org.machinami.ui.shared;

import java.nio.file.Path;
import java.util.Optional;

import org.machinami.model.city.City;

/**
 * A city that nothing changes any more, with a line about it.
 *
 * @param file of its rules or its model
 * @param byStep whether its years stand for the rewriting steps of a city that has no years
 * @param generation how it was made, unless it was read from a file
 * @param editing what takes edits to it, if it is open in the model editor
 */
public record Shown(City city, String caption, Path file, boolean byStep, Optional<Generation> generation,
        Optional<Editing> editing) {
    /** What the slider counts. */
    public String clock() {
        return byStep ? "Step" : "Year";
    }
}
