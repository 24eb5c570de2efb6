package org.machinami.ui.shared;

import java.util.Arrays;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Files on the left, the editors over their problems, and on the right the city over what tunes and explains it. */
@NonNullByDefault({})
public final class CityPerspective implements IPerspectiveFactory {
    public static final String ID = "org.machinami.ui.perspective";

    private static final String MAP = "org.machinami.ui.map.view";
    private static final String SCENE = "org.machinami.ui.gl.view";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        fill(layout, layout.createFolder("files", IPageLayout.LEFT, 0.15f, editors), IPageLayout.ID_PROJECT_EXPLORER);
        fill(layout, layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files"), IPageLayout.ID_OUTLINE);
        fill(layout, layout.createFolder("city", IPageLayout.RIGHT, 0.52f, editors), MAP, SCENE);
        fill(layout, layout.createFolder("tuning", IPageLayout.BOTTOM, 0.64f, "city"), "org.machinami.ui.parameters",
                "org.machinami.ui.building", "org.machinami.ui.metrics", "org.machinami.ui.traffic",
                "org.machinami.ui.site");
        fill(layout, layout.createFolder("reasons", IPageLayout.BOTTOM, 0.64f, editors), "org.machinami.ui.why",
                IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_PROP_SHEET, "org.machinami.ui.derivation",
                "org.machinami.ui.experiment");
        Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> category.getId().equals("org.machinami.ui.views"))
                .flatMap(category -> Arrays.stream(category.getViews()))
                .forEach(view -> layout.addShowViewShortcut(view.getId()));
        layout.addNewWizardShortcut("org.machinami.ui.newProject");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }

    private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
        for (String view : views) {
            folder.addView(view);
            layout.addShowViewShortcut(view);
        }
    }

    /** The platform's text editors bring buttons and menu entries that mean nothing here. */
    public static void tidy(IWorkbenchPage page) {
        Stream.of("annotationNavigation", "navigation", "convertLineDelimitersTo", "presentation")
                .forEach(set -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + set));
    }

    public static void reset(IWorkbenchPage page) {
        page.resetPerspective();
        tidy(page);
    }

    /** Opens the map if neither it nor the 3D view is open. */
    static void showCity(IWorkbenchPage page) {
        if (page.findViewReference(SCENE) == null && page.findViewReference(MAP) == null) {
            reveal(page, MAP);
        }
    }

    /** Brings a view to the front, and leaves the focus where it is. */
    public static void reveal(IWorkbenchPage page, String view) {
        try {
            page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
