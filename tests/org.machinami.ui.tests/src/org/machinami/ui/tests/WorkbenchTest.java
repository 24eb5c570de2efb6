package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs on the UI thread of a real workbench. */
class WorkbenchTest {
    private static final String RULES =
            "import std.arterials\ncity C { terrain flat(size = 2 km) roads RegrowingArterials }\n";

    private final IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final Display display = Display.getCurrent();
    private IFile file;

    private ITextEditor open(String text) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("p" + UUID.randomUUID());
        project.create(null);
        project.open(null);
        file = project.getFile("a.city");
        file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        return (ITextEditor) IDE.openEditor(page, file);
    }

    @AfterEach
    void closeEditors() {
        page.closeAllEditors(false);
    }

    @Test
    void opensWithTheExplorerTheProblemsAndTheMap() {
        assertEquals(Set.of("Project Explorer", "Problems", "Map"),
                Arrays.stream(page.getViewReferences()).map(view -> view.getPartName()).collect(Collectors.toSet()));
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
                .map(TableItem::getText).anyMatch("maxSlope - parameter"::equals));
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
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand("org.machinami.ui.run", null);
        await(() -> file.getProject().getFile("out/report.json").exists());
        Control map = controls().filter(control -> control.getClass().getSimpleName().equals("MapCanvas")).findFirst()
                .orElseThrow();
        await(() -> pixels(map, colour -> colour.red > colour.blue + 100) > 300);
    }

    @Test
    void theSliderShowsAnEarlierYear() throws Exception {
        open("import std.growth\ncity C { terrain flat(2 km) roads growth(Growth, LandUse, years = 90) }\n");
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand("org.machinami.ui.run", null);
        Control map = controls().filter(control -> control.getClass().getSimpleName().equals("MapCanvas")).findFirst()
                .orElseThrow();
        Scale years = (Scale) descendants(map.getParent()).filter(Scale.class::isInstance).findFirst().orElseThrow();
        Predicate<RGB> district = colour -> colour.red > 230 && colour.green > 180 && colour.blue < 120;
        await(() -> years.getSelection() == 90 && pixels(map, district) > 20);
        years.setSelection(0);
        years.notifyListeners(SWT.Selection, new Event());
        await(() -> pixels(map, district) == 0);
    }

    private long pixels(Control map, Predicate<RGB> wanted) {
        Image image = new Image(display, map.getSize().x, map.getSize().y);
        GC gc = new GC(image);
        Event paint = new Event();
        paint.gc = gc;
        map.notifyListeners(SWT.Paint, paint);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
                .filter(wanted).count();
    }

    private IMarker[] markers() {
        try {
            return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private Stream<Control> controls() {
        return Arrays.stream(display.getShells()).flatMap(WorkbenchTest::descendants);
    }

    private static Stream<Control> descendants(Control control) {
        Control[] children = control instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(WorkbenchTest::descendants));
    }

    /** The deadline only ends a test that would otherwise hang. */
    private void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + 90_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "the condition never came true");
            display.timerExec(20, () -> { });
            display.sleep();
            while (display.readAndDispatch()) {
                Thread.onSpinWait();
            }
        }
    }
}
