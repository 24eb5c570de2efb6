package org.machinami.buildings.internal;

/** An upright rectangle in a building's frame, from its front left corner to its back right one. */
record Rectangle(double left, double front, double right, double back) {
    double width() {
        return right - left;
    }

    double depth() {
        return back - front;
    }

    double area() {
        return width() * depth();
    }

    double shortSide() {
        return Math.min(width(), depth());
    }

    /** Inwards to whole centimetres, so that wings that touch have the very same numbers. */
    Rectangle rounded() {
        return new Rectangle(Math.ceil(left * 100 - 1e-6) / 100, Math.ceil(front * 100 - 1e-6) / 100,
                Math.floor(right * 100 + 1e-6) / 100, Math.floor(back * 100 + 1e-6) / 100);
    }

    /** The length of the wall that it shares with another; 0 or less if they do not touch. */
    double contact(Rectangle other) {
        if (Math.abs(front - other.back) < 1e-6 || Math.abs(back - other.front) < 1e-6) {
            return Math.min(right, other.right) - Math.max(left, other.left);
        }
        return Math.abs(left - other.right) < 1e-6 || Math.abs(right - other.left) < 1e-6
                ? Math.min(back, other.back) - Math.max(front, other.front) : 0;
    }

    /** @param across 0 keeps the left side in place and 1 the right; {@code deep} does so for front and back */
    Rectangle shrunk(double newWidth, double newDepth, double across, double deep) {
        double newLeft = left + across * (width() - newWidth);
        double newFront = front + deep * (depth() - newDepth);
        return new Rectangle(newLeft, newFront, newLeft + newWidth, newFront + newDepth).rounded();
    }

    /** With one wall moved out; walls count counter-clockwise from the front. */
    Rectangle pushed(int wall, double distance) {
        return new Rectangle(left - (wall == 3 ? distance : 0), front - (wall == 0 ? distance : 0),
                right + (wall == 1 ? distance : 0), back + (wall == 2 ? distance : 0));
    }
}
