package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.machinami.ui.tests.Workbench.await;
import static org.machinami.ui.tests.Workbench.controls;
import static org.machinami.ui.tests.Workbench.descendants;
import static org.machinami.ui.tests.Workbench.pixels;

import java.util.Arrays;
import java.util.function.Predicate;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs on the UI thread of a real workbench. */
class WorkbenchTest {
    private static final String RULES =
            "import std.arterials\ncity C { terrain flat(size = 2 km) roads RegrowingArterials }\n";

    private final IWorkbenchPage page = Workbench.page();
    private IFile file;

    private ITextEditor open(String text) throws CoreException {
        file = Workbench.create(text);
        return (ITextEditor) IDE.openEditor(page, file);
    }

    @BeforeEach
    void restore() {
        Workbench.restore();
    }

    @AfterEach
    void closeEditors() {
        page.closeAllEditors(false);
        Workbench.assertNothingLogged();
    }

    @Test
    void coloursKeywords() throws CoreException {
        StyledText text = (StyledText) open(RULES).getAdapter(Control.class);
        await(() -> text.getStyleRangeAtOffset(0) != null && text.getStyleRangeAtOffset(0).foreground != null);
        assertEquals(new RGB(127, 0, 85), text.getStyleRangeAtOffset(0).foreground.getRGB());
    }

    @Test
    void proposesLibraryNames() throws CoreException {
        ITextEditor editor = open(RULES + "override m");
        editor.selectAndReveal(RULES.length() + 10, 0);
        editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
        await(() -> controls().filter(Table.class::isInstance)
                .flatMap(table -> Arrays.stream(((Table) table).getItems()))
                .map(TableItem::getText).anyMatch("maxSlope : number - parameter"::equals));
    }

    @Test
    void marksAnErrorAsItIsTypedAndClearsItAgain() throws CoreException {
        ITextEditor editor = open(RULES);
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        document.set(RULES + "let a = stpe");
        await(() -> markers().length == 1);
        assertEquals(3, markers()[0].getAttribute(IMarker.LINE_NUMBER));
        assertEquals(RULES.length() + 8, markers()[0].getAttribute(IMarker.CHAR_START));
        assertEquals("nothing is called 'stpe'; did you mean 'step'?", markers()[0].getAttribute(IMarker.MESSAGE));
        document.set(RULES + "let a = step");
        await(() -> markers().length == 0);
    }

    @Test
    void runDrawsRoadsOnTheMapAndWritesTheFiles() throws Exception {
        open(RULES);
        Workbench.command("org.machinami.ui.run");
        await(() -> file.getProject().getFile("out/report.json").exists());
        Control map = Workbench.control("MapCanvas");
        await(() -> pixels(map, colour -> colour.red > colour.blue + 100) > 300);
    }

    @Test
    void theSliderShowsAnEarlierYear() throws Exception {
        open("import std.growth\ncity C { terrain flat(2 km) roads growth(Growth, LandUse, years = 90) }\n");
        Workbench.command("org.machinami.ui.run");
        Control map = Workbench.control("MapCanvas");
        Scale years = (Scale) descendants(map.getParent()).filter(Scale.class::isInstance).findFirst().orElseThrow();
        Predicate<RGB> district = colour -> colour.red > 230 && colour.green > 180 && colour.blue < 120;
        await(() -> years.getSelection() == 90 && pixels(map, district) > 20);
        Workbench.slide(years, 0);
        await(() -> pixels(map, district) == 0);
    }

    private IMarker[] markers() {
        try {
            return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
