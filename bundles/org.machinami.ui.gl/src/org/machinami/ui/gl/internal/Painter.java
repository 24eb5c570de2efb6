package org.machinami.ui.gl.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.machinami.ui.gl.internal.render.Drawing;
import org.machinami.ui.gl.internal.render.FrameFigures;
import org.machinami.ui.gl.internal.render.Images;
import org.machinami.ui.gl.internal.render.Mark;
import org.machinami.ui.gl.internal.render.Quality;
import org.machinami.ui.gl.internal.render.Renderer;
import org.machinami.ui.gl.internal.render.Shot;

/**
 * Decides when to draw. A change gets a quick frame at once, and a still one, in slices, when the changes stop. With no
 * change, nothing is drawn.
 */
final class Painter {
    private static final int REST_MILLIS = 220;
    private static final double SLICE_MILLIS = 40;

    private final Driver driver;
    private final Renderer renderer;
    private final QualityControl governor;
    private final Supplier<Optional<Shot>> subject;
    private final Runnable finished;
    private final Consumer<Driver.Unusable> failed;
    private final Runnable refinement = () -> guarded(this::refine);
    private Mark mark = Mark.NONE;
    private boolean stale = true;
    private boolean resting;
    private @Nullable Drawing still;
    private @Nullable Shot shown;

    /** @param finished is told of each still frame */
    Painter(Driver driver, Renderer renderer, Supplier<Optional<Shot>> subject, Runnable finished,
            Consumer<Driver.Unusable> failed) {
        this.driver = driver;
        this.renderer = renderer;
        this.subject = subject;
        this.finished = finished;
        this.failed = failed;
        governor = new QualityControl(driver.isSoftware());
        driver.canvas().addListener(SWT.Paint, event -> guarded(this::paint));
        driver.canvas().addListener(SWT.Resize, event -> change());
    }

    private void guarded(Runnable drawing) {
        if (!driver.canvas().isDisposed()) {
            try {
                driver.makeCurrent();
                drawing.run();
            } catch (IllegalStateException e) {
                failed.accept(new Driver.Unusable(e));
            }
        }
    }

    /** The picture is wrong now. */
    void change() {
        stale = true;
        resting = false;
        still = null;
        driver.canvas().redraw();
    }

    /** The picture could be better now. */
    void improve() {
        resting = false;
        still = null;
        driver.canvas().getDisplay().timerExec(REST_MILLIS, refinement);
    }

    void setMark(Mark newMark) {
        mark = newMark;
        driver.canvas().redraw();
    }

    private void paint() {
        if (stale) {
            subject.get().ifPresent(this::quickFrame);
        } else {
            present();
        }
    }

    /** Its time includes putting it on the screen. */
    FrameFigures quickFrame(Shot shot) {
        driver.makeCurrent();
        Drawing frame = renderer.frame(shot, governor.quality());
        frame.add(() -> {
            shown = shot;
            present();
        });
        frame.finish();
        // A frame that compiles a shader says nothing of the next.
        if (!frame.tally().isFirst()) {
            governor.record(frame.tally().millis());
        }
        stale = false;
        improve();
        return frame.tally();
    }

    private void present() {
        Shot shot = shown;
        if (shot != null) {
            renderer.present(shot, mark, driver.pixelRatio());
            driver.canvas().swapBuffers();
        }
    }

    private void refine() {
        Optional<Shot> shot = subject.get();
        if (!stale && !resting && shot.isPresent()) {
            Drawing begun = still;
            Drawing frame = begun != null ? begun : renderer.frame(shot.get(), Quality.STILL);
            still = frame;
            if (frame.advance(SLICE_MILLIS)) {
                resting = shot.get().exhibit().isComplete();
                still = null;
                shown = shot.get();
                present();
                finished.run();
            } else {
                driver.canvas().getDisplay().timerExec(1, refinement);
            }
        }
    }

    /** Draws a still picture in one go. */
    FrameFigures stillFrame(Shot shot) {
        driver.makeCurrent();
        still = null;
        Drawing frame = renderer.frame(shot, Quality.STILL);
        frame.finish();
        return frame.tally();
    }

    Images.Pixels snapshot(Shot shot) {
        if (!resting) {
            stillFrame(shot);
        }
        driver.makeCurrent();
        return renderer.pixels();
    }
}
