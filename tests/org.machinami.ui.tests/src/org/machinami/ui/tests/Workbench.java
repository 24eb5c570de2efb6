package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** What the tests do to a real workbench, from its UI thread. */
final class Workbench {
    private static boolean started;

    private Workbench() {
    }

    /** With the welcome page out of the way. */
    static void restore() {
        await(() -> page().getEditorReferences().length > 0 || started);
        started = true;
        page().closeAllEditors(false);
        page().resetPerspective();
    }

    static void assertNothingLogged() {
        Path log = Platform.getLogFileLocation().toPath();
        try {
            // From the first warning or error on.
            assertEquals("", Files.exists(log) ? Files.readString(log).replaceFirst("(?s)^.*?(?=!ENTRY \\S+ [24] |\\z)",
                    "") : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of a button, a tool or a menu entry that is on the screen. */
    static void push(String label) {
        Stream<Widget> tools = visible(ToolBar.class).flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().strip().equals(label)).map(Widget.class::cast);
        Stream<Widget> buttons = visible(Button.class).filter(button -> button.getText().replace("&", "").equals(label))
                .map(Widget.class::cast);
        Stream.concat(buttons, tools).findFirst()
                .orElseThrow(() -> new AssertionError("no " + label + "; see " + photograph()))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Runs when a modal dialog with that button has opened, which blocks the test until it closes. */
    static void inDialog(String button, Runnable filling) {
        Display.getCurrent().timerExec(50, () -> {
            if (visible(Button.class).anyMatch(each -> each.getText().replace("&", "").equals(button))) {
                filling.run();
                push(button);
            } else {
                inDialog(button, filling);
            }
        });
    }

    /** Takes a proposal from the list that is opening. */
    static void choose(String start) {
        Supplier<Optional<TableItem>> item = () -> visible(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems())).filter(each -> each.getText().startsWith(start))
                .findFirst();
        await(() -> item.get().isPresent());
        Table table = item.get().orElseThrow().getParent();
        table.setSelection(item.get().orElseThrow());
        table.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Opens a view, and gives one of its buttons. */
    static Button shown(String view, String label) throws CoreException {
        page().showView(view);
        return visible(Button.class).filter(button -> button.getText().equals(label)).findFirst().orElseThrow();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }

    /** In a project of its own. */
    static IFile create(String text) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("p" + UUID.randomUUID());
        project.create(null);
        project.open(null);
        IFile file = project.getFile("a.city");
        file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        return file;
    }

    static void command(String id) throws CommandException {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    }

    static Stream<Control> controls() {
        return Arrays.stream(Display.getCurrent().getShells()).flatMap(Workbench::descendants);
    }

    static Stream<Control> descendants(Control control) {
        Control[] children = control instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Workbench::descendants));
    }

    /** Those that are on the screen. */
    static <T extends Control> Stream<T> visible(Class<T> kind) {
        return controls().filter(control -> kind.isInstance(control) && control.isVisible()).map(kind::cast);
    }

    /** By the name of its class. */
    static Control control(String name) {
        return controls().filter(control -> control.getClass().getSimpleName().equals(name)).findFirst().orElseThrow();
    }

    static void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.button = 1;
        event.x = x;
        event.y = y;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        control.notifyListeners(type, event);
    }

    static void click(Control control, int x, int y) {
        mouse(control, SWT.MouseDown, x, y);
        mouse(control, SWT.MouseUp, x, y);
    }

    static void press(Control control, char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        control.notifyListeners(SWT.KeyDown, event);
        control.notifyListeners(SWT.KeyUp, event);
    }

    static void slide(Scale scale, int value) {
        scale.setSelection(value);
        scale.notifyListeners(SWT.Selection, new Event());
    }

    /** A row of the Properties view; empty if there is none. */
    static String property(String name) {
        return visible(Tree.class).flatMap(tree -> Arrays.stream(tree.getItems()))
                .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                .filter(item -> item.getText(0).equals(name)).map(item -> item.getText(1)).findFirst().orElse("");
    }

    /** Of a canvas that paints with a GC. */
    static long pixels(Control canvas, Predicate<RGB> wanted) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        Event paint = new Event();
        paint.gc = gc;
        canvas.notifyListeners(SWT.Paint, paint);
        gc.dispose();
        return count(image, wanted);
    }

    /** Also disposes of the image. */
    static long count(Image image, Predicate<RGB> wanted) {
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width))).filter(wanted)
                .count();
    }

    /** Lets background work end, so that a late result does not refill the views under the next step. */
    static void settle() {
        int[] polls = new int[2];
        await(() -> {
            polls[0] = Job.getJobManager().isIdle() ? polls[0] + 1 : 0;
            return polls[0] > 15 || ++polls[1] > 250;
        });
    }

    /** The deadline only ends a test that would otherwise hang. */
    static void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, () -> "the condition never came true; see " + photograph());
            long pause = System.nanoTime() + 40_000_000;
            display.timerExec(45, () -> { });
            while (System.nanoTime() < pause) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
        }
    }

    private static Path photograph() {
        Display display = Display.getCurrent();
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC screen = new GC(display);
        screen.copyArea(image, 0, 0);
        screen.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        Path file = Path.of("target", "failure.png").toAbsolutePath();
        loader.save(file.toString(), SWT.IMAGE_PNG);
        return file;
    }
}
