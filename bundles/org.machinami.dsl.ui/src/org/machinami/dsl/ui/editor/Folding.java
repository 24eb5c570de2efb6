package org.machinami.dsl.ui.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.machinami.core.Location;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Part;

/** Keeps the folds of an editor in step with its text. Those that still fit stay as they are, open or shut. */
final class Folding {
    private final Set<Annotation> folds = new HashSet<>();

    void update(ProjectionAnnotationModel model, Analysis analysis) {
        String text = analysis.text();
        Set<Position> wanted = new HashSet<>();
        for (Location fold : Part.folds(analysis)) {
            int start = text.lastIndexOf('\n', fold.offset() - 1) + 1;
            int end = text.indexOf('\n', fold.offset() + fold.length());
            wanted.add(new Position(start, (end < 0 ? text.length() : end + 1) - start));
        }
        List<Annotation> stale = folds.stream().filter(fold -> !wanted.remove(model.getPosition(fold))).toList();
        Map<Annotation, Position> fresh = new HashMap<>();
        wanted.forEach(position -> fresh.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(stale.toArray(Annotation[]::new), fresh, null);
        stale.forEach(folds::remove);
        folds.addAll(fresh.keySet());
    }
}
