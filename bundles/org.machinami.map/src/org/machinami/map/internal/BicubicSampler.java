package org.machinami.map.internal;

/**
 * Interpolates a field bicubically (Catmull-Rom) at the dots of a canvas, a row at a time, which takes four products a
 * dot. For one thread.
 */
final class BicubicSampler {
    static final int TAPS = 4;

    private final Field field;
    private final Canvas canvas;
    private final int from;
    private final int to;
    private final int[] firstTaps;
    private final float[] weights;
    /** The field along the current row, with two cells added at each end. */
    private final float[] line;

    BicubicSampler(Field field, Canvas canvas) {
        this.field = field;
        this.canvas = canvas;
        from = canvas.column(field.west());
        to = canvas.column(field.east());
        firstTaps = new int[canvas.width()];
        weights = new float[TAPS * canvas.width()];
        line = new float[field.columns() + TAPS];
        for (int x = from; x < to; x++) {
            double u = (canvas.x(x) - field.west()) / field.cell() - 0.5;
            firstTaps[x] = (int) Math.floor(u) + 1;
            weigh(u - Math.floor(u), weights, TAPS * x);
        }
    }

    /** The first column of dots on the field. */
    int from() {
        return from;
    }

    /** The column after the last. */
    int to() {
        return to;
    }

    /** Fills the columns that are on the field. */
    void scan(int row, float[] result) {
        if (from == to) {
            return;
        }
        double v = (canvas.y(row) - field.south()) / field.cell() - 0.5;
        int below = (int) Math.floor(v);
        float[] w = new float[TAPS];
        weigh(v - below, w, 0);
        for (int i = firstTaps[from]; i < firstTaps[to - 1] + TAPS; i++) {
            line[i] = w[0] * field.at(i - 2, below - 1) + w[1] * field.at(i - 2, below)
                    + w[2] * field.at(i - 2, below + 1) + w[3] * field.at(i - 2, below + 2);
        }
        for (int x = from; x < to; x++) {
            int i = firstTaps[x];
            int k = TAPS * x;
            result[x] = weights[k] * line[i] + weights[k + 1] * line[i + 1] + weights[k + 2] * line[i + 2]
                    + weights[k + 3] * line[i + 3];
        }
    }

    /** How much a scanned field changes from one dot to the next, in its steepest direction. */
    float gradient(float[] row, float[] nextRow, int x) {
        float across = 0;
        if (x + 1 < to) {
            across = row[x + 1] - row[x];
        } else if (x > from) {
            across = row[x] - row[x - 1];
        }
        float down = nextRow[x] - row[x];
        return (float) Math.sqrt(across * across + down * down);
    }

    /** The weights of four cells in a row, for a place that is t of the way from the second to the third. */
    static void weigh(double t, float[] result, int start) {
        result[start] = (float) (((1 - 0.5 * t) * t - 0.5) * t);
        result[start + 1] = (float) ((1.5 * t - 2.5) * t * t + 1);
        result[start + 2] = (float) (((2 - 1.5 * t) * t + 0.5) * t);
        result[start + 3] = (float) ((0.5 * t - 0.5) * t * t);
    }
}
