package org.machinami.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** Scales pictures smoothly, which {@link ImageData#scaledTo} does not. */
final class Pictures {
    private Pictures() {
    }

    static ImageData scaled(ImageData whole, int width) {
        int height = Math.max(1, whole.height * width / whole.width);
        Image source = new Image(Display.getCurrent(), whole);
        Image target = new Image(Display.getCurrent(), width, height);
        GC gc = new GC(target);
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(source, 0, 0, whole.width, whole.height, 0, 0, width, height);
        gc.dispose();
        ImageData scaled = target.getImageData();
        source.dispose();
        target.dispose();
        return scaled;
    }
}
