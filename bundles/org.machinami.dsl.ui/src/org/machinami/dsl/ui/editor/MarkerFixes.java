package org.machinami.dsl.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.machinami.core.InputException;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.QuickFixes;
import org.machinami.dsl.ide.services.TextPlace;

/** The same repairs, for the Problems view. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator {
    private record Resolution(Analysis analysis, QuickFixes.Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            RuleFiles.open(new TextPlace(analysis.file(), fix.change().offset(), 0)).filter(editor -> editor.analysis()
                    .text().equals(analysis.text())).ifPresent(editor -> editor.apply(fix.change()));
        }
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        try {
            Analysis analysis = Analysis.of(marker.getResource().getLocation().toPath(), OpenRules.texts());
            return analysis.diagnostics().stream()
                    .filter(fault -> fault.code().equals(marker.getAttribute(Problems.CODE, "")) && fault.location()
                    .offset() == marker.getAttribute(IMarker.CHAR_START, -1))
                    .flatMap(fault -> QuickFixes.of(analysis, fault).stream()).map(fix -> new Resolution(analysis, fix))
                    .toArray(IMarkerResolution[]::new);
        } catch (InputException e) {
            return new IMarkerResolution[0];
        }
    }
}
