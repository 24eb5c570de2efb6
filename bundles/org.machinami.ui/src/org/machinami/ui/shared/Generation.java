package org.machinami.ui.shared;

import java.util.List;

import org.machinami.core.Stage;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.lsystem.engine.Firing;
import org.machinami.model.city.Building;
import org.machinami.model.city.Element;
import org.machinami.pipeline.Run;
import org.machinami.pipeline.Trace;

/** A run, with the rules and the settings that it came from. */
public record Generation(Program program, Adjustments adjustments, Run run) {
    /** The firing that made an element, and those that led to it; none if that is unknown. */
    public List<Firing> chain(Element element) {
        return trace(element instanceof Building ? Stage.BUILDINGS : Stage.ROADS).chain(element.getFiring());
    }

    public Trace trace(Stage stage) {
        return run.trace(stage);
    }
}
