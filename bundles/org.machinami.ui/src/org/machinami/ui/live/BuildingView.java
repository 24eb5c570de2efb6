package org.machinami.ui.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Part;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.scene.Detail;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;

/** Three samples of the building type whose row the caret is in. A drag turns them. */
@NonNullByDefault({})
public final class BuildingView extends ViewPart {
    private static final String HINT = "Put the caret in a row of a buildings table.";
    private static final int SAMPLES = 3;

    private final OpenRules.Follower follower = new Relay();
    private Canvas canvas;
    private Latest designing;
    private Latest drawing;
    private List<Shape> shapes = List.of();
    private List<Object> subject = List.of();
    private Image image;
    private double turn = 0.6;
    private int grip;

    /** Follows the caret and the text. */
    @NonNullByDefault
    private final class Relay implements OpenRules.Follower {
        @Override
        public void analysed(RuleEditor editor) {
            if (editor == getSite().getPage().getActiveEditor()) {
                caretMoved(editor);
            }
        }

        @Override
        public void caretMoved(RuleEditor editor) {
            editor.latest().ifPresent(analysis -> Part.outline(analysis).stream()
                    .filter(table -> table.keyword().equals(Stage.BUILDINGS.keyword()))
                    .forEach(table -> table.parts().stream().filter(row -> row.keyword().equals("row")
                    && row.holds(editor.caret())).forEach(row -> design(analysis, table.name(), row.name()))));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        designing = new Latest("Design sample buildings", canvas);
        drawing = new Latest("Draw sample buildings", canvas);
        canvas.addListener(SWT.Paint, event -> {
            if (image != null) {
                event.gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0,
                        canvas.getSize().x, canvas.getSize().y);
            }
        });
        canvas.addListener(SWT.Resize, event -> draw());
        canvas.addListener(SWT.MouseDown, event -> grip = event.x);
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                turn -= (event.x - grip) / 80.0;
                grip = event.x;
                draw();
            }
        });
        setContentDescription(HINT);
        OpenRules.follow(follower);
        if (getSite().getPage().getActiveEditor() instanceof RuleEditor editor) {
            follower.caretMoved(editor);
        }
    }

    private void design(Analysis analysis, String table, String type) {
        if (!subject.equals(List.of(analysis, table, type))) {
            subject = List.of(analysis, table, type);
            designing.request(() -> {
                try {
                    List<Shape> samples = samples(analysis.file(), table, type);
                    return () -> show(samples, samples.isEmpty() ? "'" + type
                            + "' does not fit on its sample lot; raise its sampleSide." : type + ", of " + table);
                } catch (InputException e) {
                    return () -> setContentDescription(e.diagnostics().stream().filter(Diagnostic::isError).findFirst()
                            .orElseThrow().message());
                }
            });
        }
    }

    /** From the catalogue of a city that imports the file. */
    private static List<Shape> samples(Path file, String table, String type) {
        Plan plan = new Program(file.resolveSibling(".preview"), "import \"" + file.getFileName()
                + "\"\ncity Preview { terrain flat(5 km, cell = 250 m) centre 0, 0 buildings catalogue(" + table
                + ") }", OpenRules.texts()).plan(Adjustments.NONE);
        return LongStream.rangeClosed(1, SAMPLES).mapToObj(seed -> Run.generate(plan, seed, 1, Progress.NONE).city())
                .flatMap(city -> city.getBuildings().stream().filter(building -> building.getType().equals(type))
                .map(building -> new Scene(city, 0).buildings(List.of(building), Detail.FULL).bake(prototype -> true)))
                .toList();
    }

    private void show(List<Shape> samples, String caption) {
        shapes = samples;
        setContentDescription(caption);
        draw();
    }

    private void draw() {
        List<Shape> shown = shapes;
        Point size = canvas.getSize();
        int zoom = canvas.getMonitor().getZoom();
        double angle = turn;
        RGB background = canvas.getBackground().getRGB();
        drawing.request(() -> {
            ImageData pixels = ShapePreview.draw(shown, Math.max(1, size.x * zoom / 100),
                    Math.max(1, size.y * zoom / 100),
                    angle, background);
            return () -> {
                Optional.ofNullable(image).ifPresent(Image::dispose);
                image = new Image(canvas.getDisplay(), pixels);
                canvas.redraw();
            };
        });
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        OpenRules.unfollow(follower);
        Optional.ofNullable(image).ifPresent(Image::dispose);
        super.dispose();
    }
}
