package org.machinami.map.internal;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;

import org.machinami.map.Viewport;

/** One theme of the map. It copies what it needs from the model when it is made, and never changes afterwards. */
public interface Layer {
    /**
     * An entry of the legend.
     *
     * @param sample draws from x = 0 to the width, and about y = 0
     */
    record Key(String label, double width, Consumer<Graphics2D> sample) {
        static final double WIDTH = 26;

        Key(String label, Consumer<Graphics2D> sample) {
            this(label, WIDTH, sample);
        }
    }

    void paint(Canvas canvas);

    /** Only what the layer has to show. */
    List<Key> keys(Viewport viewport);
}
