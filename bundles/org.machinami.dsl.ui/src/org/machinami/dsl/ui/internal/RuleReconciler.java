package org.machinami.dsl.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.MonoReconciler;

/** Checks the text in the background whenever typing pauses. */
@NonNullByDefault({})
public final class RuleReconciler extends MonoReconciler {
    private static final int PAUSE_MILLIS = 300;

    private final LiveCheck check;

    public RuleReconciler() {
        this(new LiveCheck());
    }

    private RuleReconciler(LiveCheck check) {
        super(check, false);
        this.check = check;
        setDelay(PAUSE_MILLIS);
    }

    @Override
    public void install(ITextViewer viewer) {
        check.showIn(viewer);
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        check.close();
    }
}
