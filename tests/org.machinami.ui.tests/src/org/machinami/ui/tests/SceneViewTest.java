package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.machinami.ui.tests.Workbench.await;
import static org.machinami.ui.tests.Workbench.page;
import static org.machinami.ui.tests.Workbench.property;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;

/** Opens the example town in the 3D view, and reads what reaches the window. */
class SceneViewTest {
    private static final String VIEW = "org.machinami.ui.gl.view";
    private static final Predicate<RGB> GREEN = colour -> colour.green > colour.blue + 20 && colour.green > colour.red;
    private static final Predicate<RGB> MARK = colour -> colour.red < 20 && colour.green > 105 && colour.green < 125
            && colour.blue > 245;

    private GLCanvas canvas;

    @BeforeEach
    void openTheTown() throws Exception {
        Workbench.restore();
        Path examples = Path.of("../../examples").toAbsolutePath().normalize();
        IDE.openEditor(page(), Workbench.create(Files.readString(examples.resolve("town/town.city"))
                .replace("../terrain", examples.resolve("terrain").toString().replace('\\', '/'))));
        Workbench.command("org.machinami.ui.run");
        IViewPart view = page().showView(VIEW);
        page().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
        await(() -> ((ViewPart) view).getContentDescription().startsWith("Town"));
        canvas = Workbench.visible(GLCanvas.class).findFirst().orElseThrow();
    }

    @AfterEach
    void close() throws CoreException {
        page().closeAllEditors(false);
        page().showView("org.machinami.ui.map.view");
    }

    /** Of the picture, as it is on the screen. */
    private double share(Predicate<RGB> wanted) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC screen = new GC(canvas.getDisplay());
        screen.copyArea(image, canvas.toDisplay(0, 0).x, canvas.toDisplay(0, 0).y);
        screen.dispose();
        return (double) Workbench.count(image, wanted) / canvas.getSize().x / canvas.getSize().y;
    }

    @Test
    void theTownIsDrawnPickedPlayedAndFreed() throws CoreException {
        await(() -> share(GREEN) > 0.1);
        double green = share(GREEN);
        pick();
        play(green);
        traffic(green);
        free();
    }

    private void pick() throws CoreException {
        int[] tries = {0};
        await(() -> {
            Workbench.click(canvas, canvas.getSize().x / 2 + tries[0]++ % 20, canvas.getSize().y / 2);
            return property("kind").equals("building");
        });
        String id = property("id");
        Workbench.press(canvas, 'f');
        Workbench.press(canvas, SWT.ESC);
        await(() -> property("id").isEmpty() && share(MARK) == 0);
        Workbench.click(canvas, canvas.getSize().x / 2, canvas.getSize().y / 2);
        await(() -> property("kind").equals("building") && share(MARK) > 0);
        assertEquals(id, property("id"), "what was framed is in the middle");
        page().showView("org.machinami.ui.map.view");
        await(() -> Workbench.pixels(Workbench.control("MapCanvas"), MARK) > 0);
        page().showView(VIEW);
        Workbench.press(canvas, SWT.ESC);
        Workbench.press(canvas, 'f');
    }

    private void play(double green) {
        Scale years = Workbench.descendants(canvas.getParent().getParent().getParent()).filter(Scale.class::isInstance)
                .map(Scale.class::cast).findFirst().orElseThrow();
        assertEquals(120, years.getSelection());
        Workbench.slide(years, 0);
        await(() -> share(GREEN) > green + 0.1);
        Workbench.slide(years, 115);
        Workbench.visible(Button.class).filter(button -> button.getText().equals("Play")).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        await(() -> years.getSelection() == 120 && share(GREEN) < green + 0.05);
    }

    private void traffic(double green) throws CoreException {
        Composite controls = (Composite) Workbench.shown("org.machinami.ui.traffic", "Person").getParent().getParent();
        Workbench.descendants(controls).filter(Button.class::isInstance).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        await(() -> Workbench.visible(Label.class)
                .anyMatch(label -> label.getText().matches("08:05:0[1-9].* 0 collisions.*")));
        Workbench.push("Car");
        await(() -> Math.abs(share(GREEN) - green) > 0.1);
        Workbench.push("Pause");
        page().showView("org.machinami.ui.map.view");
        await(() -> Workbench.pixels(Workbench.control("MapCanvas"), new RGB(0, 105, 60)::equals) > 500);
        Workbench.shown("org.machinami.ui.site", "Rank Lots");
        Workbench.push("Rank Lots");
        await(() -> ((ViewPart) page().findView("org.machinami.ui.site")).getContentDescription()
                .contains("lots hold"));
        page().showView(VIEW);
    }

    private long objects() {
        canvas.setCurrent();
        return IntStream.range(1, 20_000).filter(name -> GL15.glIsBuffer(name) || GL11.glIsTexture(name)
                || GL20.glIsProgram(name) || GL30.glIsFramebuffer(name) || GL30.glIsRenderbuffer(name)).count();
    }

    private void free() {
        assertTrue(objects() > 50);
        long[] left = {-1};
        // Before the canvas's own listener, which destroys the context.
        canvas.getDisplay().addFilter(SWT.Dispose, event -> left[0] = event.widget == canvas ? objects() : left[0]);
        page().hideView(page().findView(VIEW));
        assertEquals(0, left[0]);
    }
}
